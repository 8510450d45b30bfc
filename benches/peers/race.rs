//! Times contestants in turns, and prints one row.

use std::time::{Duration, Instant};

use crate::corpus::Random;

/// A name, and one pass over the workload.
pub type Contestant<'a> = (&'a str, Box<dyn FnMut() + 'a>);

pub struct Race {
    /// Only rows whose name holds this are run.
    pub filter: String,
}

impl Race {
    pub fn header(&self) {
        println!("| workload | verset | against | ratio | goal | |\n|---|--:|--:|--:|--:|---|");
    }

    /// The first contestant is verset. Its median time is set against the least of the others'.
    pub fn row(&self, name: &str, goal: f64, items: usize, mut contestants: Vec<Contestant<'_>>) {
        if !name.contains(&self.filter) {
            return;
        }
        let (start, mut times) = (Instant::now(), vec![Vec::new(); contestants.len()]);
        let mut random = Random::new();
        for _ in (0..).take_while(|&round| round < 7 || start.elapsed() < Duration::from_millis(1500)) {
            // A pass pays for the heap that the one before it left, so the order changes each round.
            for index in random.shuffled((0..contestants.len()).collect()) {
                let start = Instant::now();
                contestants[index].1();
                times[index].push(start.elapsed());
            }
        }
        let medians = times.into_iter().map(|mut times| {
            times.sort();
            times[times.len() / 2].as_secs_f64() / items as f64
        });
        let mut results: Vec<_> = medians.zip(contestants.iter().map(|(name, _)| name)).collect();
        let (ours, _) = results.remove(0);
        let (theirs, peer) = results.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).expect("a peer");
        let verdict = if ours / theirs <= goal { "met" } else { "**lost**" };
        println!("| {name} | {} | {} {peer} | {:.3} | {goal} | {verdict} |", shown(ours), shown(theirs), ours / theirs);
    }
}

fn shown(seconds: f64) -> String {
    match seconds {
        ..1e-6 => format!("{:.1} ns", seconds * 1e9),
        ..1e-3 => format!("{:.1} µs", seconds * 1e6),
        _ => format!("{:.1} ms", seconds * 1e3),
    }
}
