//! Byte offsets to lines and columns. A line ends at LF, CR LF or CR.

/// Where each line of a text starts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineIndex {
    starts: Vec<u32>,
}

impl LineIndex {
    pub fn new(text: &str) -> LineIndex {
        let bytes = text.as_bytes();
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes)
            .filter(|&at| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n'));
        LineIndex { starts: std::iter::once(0).chain(ends.map(|at| at as u32 + 1)).collect() }
    }

    /// The line that holds `offset`, counted from 0.
    pub fn line(&self, offset: u32) -> u32 {
        self.starts.partition_point(|&start| start <= offset) as u32 - 1
    }

    pub fn starts(&self) -> &[u32] {
        &self.starts
    }

    /// Where a line starts, if the text has so many.
    pub fn start(&self, line: u32) -> Option<u32> {
        self.starts.get(line as usize).copied()
    }

    /// The line and column of `offset` as people count them: from 1, and in characters.
    pub fn position(&self, text: &str, offset: u32) -> (u32, u32) {
        let line = self.line(offset);
        let before = &text[self.starts[line as usize] as usize..offset as usize];
        (line + 1, before.chars().count() as u32 + 1)
    }
}

#[cfg(test)]
mod tests {
    use super::LineIndex;

    #[test]
    fn every_line_end_counts_once() {
        let text = "a\nb\r\nc\r中d";
        let index = LineIndex::new(text);
        let positions = [0, 2, 5, 10].map(|offset| index.position(text, offset));
        assert_eq!(positions, [(1, 1), (2, 1), (3, 1), (4, 2)]);
    }
}
