//! The output formats of findings. Each is one file, and one line below. In each, text from a manifest stays text.

use std::io;

use clap::ValueEnum;

use super::{Out, Record, Rule, Unreadable};

pub trait Printer {
    fn finding(&mut self, out: &mut Out, record: &Record) -> io::Result<()>;

    /// People have already been told on stderr.
    fn unreadable(&mut self, out: &mut Out, file: &Unreadable) -> io::Result<()> {
        self.finding(out, &file.record())
    }

    /// Called once at the end, with every rule that there is.
    fn finish(&mut self, _: &mut Out, _: &[Rule]) -> io::Result<()> {
        Ok(())
    }
}

macro_rules! formats {
    ($($name:ident $file:ident $help:literal,)*) => {
        $(mod $file;)*

        #[derive(Clone, Copy, ValueEnum)]
        pub enum Format {
            $(#[value(help = $help)] $name,)*
        }

        impl Format {
            pub fn printer(self) -> Box<dyn Printer> {
                match self {
                    $(Self::$name => Box::<$file::$name>::default(),)*
                }
            }
        }
    };
}

formats! {
    Pretty pretty "Diagnostics for people",
    Json json "One object on a line for each finding",
    Github github "Annotations for GitHub Actions",
    Sarif sarif "SARIF 2.1.0",
}
