//! The Markdown of a rule's doc as plain text.

pub fn plain_text(markdown: &str) -> String {
    let mut text = String::new();
    for (index, part) in markdown.split("```").enumerate() {
        // Every other part lies between two fences, and starts with the name of its language.
        if index % 2 == 1 {
            text.extend(part.lines().skip(1).map(|line| format!("    {line}").trim_end().to_owned() + "\n"));
            continue;
        }
        let lines: Vec<_> = part.lines().skip(usize::from(index > 0)).collect();
        for block in lines.chunk_by(|a, b| a.starts_with('|') == b.starts_with('|')) {
            text += &if block[0].starts_with('|') { table(block) } else { block.join("\n").replace('`', "'") + "\n" };
        }
    }
    text
}

fn table(lines: &[&str]) -> String {
    let cells = |line: &&str| {
        let line = line.replace("\\|", "\0").replace('`', "");
        line.trim_matches('|').split('|').map(|cell| cell.trim().replace('\0', "|")).collect::<Vec<_>>()
    };
    let rows: Vec<_> = lines.iter().filter(|line| !line.starts_with("|--")).map(cells).collect();
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|it| it.chars().count()).max();
    let padded = |row: &Vec<String>| {
        let cells = row.iter().enumerate().map(|(at, cell)| format!("    {cell:0$}", width(at).unwrap_or(0)));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(padded).collect()
}
