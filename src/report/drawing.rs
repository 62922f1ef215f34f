//! Diagnostics for people: the source, with labels drawn by ariadne.

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind, Source};
use front_grammar::Span;
use front_hir::{Locale, Message};

use super::file::File;

/// A longer line, in bytes, is shown only around its label.
const LONGEST_LINE: usize = 300;
/// How many bytes of such a line are shown on each side of the label, and of the label itself.
const WINDOW: usize = 50;
/// What ariadne puts before the help.
const HELP: &str = "Help";

pub(super) struct Canvas<'a> {
    file: &'a File<'a>,
    /// Building this takes a while, so all the reports of a file share it.
    source: Source<String>,
    locale: Locale,
    uses_color: bool,
}

impl<'a> Canvas<'a> {
    pub fn new(file: &'a File<'a>, locale: Locale, uses_color: bool) -> Canvas<'a> {
        Canvas { file, source: Source::from(drawable(file.text)), locale, uses_color }
    }

    pub fn draw(&self, diagnostic: &Message) -> String {
        let span = self.first_line_of(diagnostic.span);
        if self.is_on_long_line(span) {
            return self.draw_window(diagnostic, span);
        }
        let mut causes = Vec::new();
        for (cause, label) in &diagnostic.causes {
            if !self.is_on_long_line(*cause) {
                causes.push((self.first_line_of(*cause), label));
            }
        }
        self.render(diagnostic, span, causes, &self.source)
    }

    fn draw_window(&self, diagnostic: &Message, span: Span) -> String {
        let (text, line, start) = (self.file.text, self.line_around(span), span.range().start);
        let left = text.floor_char_boundary(start.saturating_sub(WINDOW).max(line.start));
        let end = text.ceil_char_boundary(span.range().end.min(start + WINDOW));
        let right = text.ceil_char_boundary((end + WINDOW).min(line.end));
        let before = if left > line.start { "…" } else { "" };
        let after = if right < line.end { "…" } else { "" };
        let excerpt = drawable(&format!("{before}{}{after}", &text[left..right]));
        let shown = Span::from(start - left + before.len()..end - left + before.len());

        // ariadne counts the column in the excerpt, so its heading is corrected afterwards.
        let (number, column) = self.file.lines.position(text, span.start);
        let shown_column = excerpt[..shown.range().start].chars().count() + 1;
        let drawn = self.render(
            diagnostic,
            shown,
            Vec::new(),
            &Source::from(excerpt).with_display_line_offset(number as usize - 1),
        );
        drawn.replacen(&format!(":{number}:{shown_column} "), &format!(":{number}:{column} "), 1)
    }

    fn render(
        &self,
        diagnostic: &Message,
        span: Span,
        causes: Vec<(Span, &String)>,
        source: &Source<String>,
    ) -> String {
        let path = self.file.path;
        let (kind, color) = if diagnostic.is_warning {
            (ReportKind::Warning, Color::Yellow)
        } else {
            (ReportKind::Error, Color::Red)
        };
        let mut labels: Vec<_> = causes.into_iter().map(|(span, text)| (span, text, Color::Blue)).collect();
        labels.push((span, &diagnostic.label, color));
        labels.sort_by_key(|&(span, ..)| span);
        let label = |(span, text, color): (Span, &String, Color)| {
            Label::new((path, span.range())).with_message(text).with_color(color)
        };
        let mut report = Report::build(kind, (path, span.range()))
            .with_config(Config::default().with_index_type(IndexType::Byte).with_color(self.uses_color))
            .with_code(diagnostic.code)
            .with_message(&diagnostic.headline)
            .with_labels(labels.into_iter().map(label));
        if let Some(help) = &diagnostic.help {
            report.set_help(help);
        }
        let mut out = Vec::new();
        if let Err(error) = report.finish().write((path, source), &mut out) {
            unreachable!("ariadne cannot draw {} in memory: {error}", diagnostic.code);
        }
        let drawn = String::from_utf8_lossy(&out).into_owned();
        match self.locale {
            Locale::English => drawn,
            Locale::Chinese => translate_frame(&drawn, diagnostic),
        }
    }

    fn line_around(&self, span: Span) -> std::ops::Range<usize> {
        let (before, after) = self.file.text.split_at(span.range().start);
        let start = before.rfind(['\n', '\r']).map_or(0, |at| at + 1);
        start..before.len() + after.find(['\n', '\r']).unwrap_or(after.len())
    }

    fn is_on_long_line(&self, span: Span) -> bool {
        self.line_around(span).len() > LONGEST_LINE
    }

    /// Underlining all of a block would hide where the trouble starts.
    fn first_line_of(&self, span: Span) -> Span {
        Span::new(span.start, span.end.min(self.line_around(span).end as u32))
    }
}

/// ariadne writes two words of its own, and has no setting for one of them. Each is found from the end of the report
/// that it is nearest to, since the source between them may hold the same word.
fn translate_frame(drawn: &str, diagnostic: &Message) -> String {
    let (english, chinese) = if diagnostic.is_warning { ("Warning", "警告") } else { ("Error", "错误") };
    let mut drawn = drawn.replacen(english, chinese, 1);
    if let Some(help) = &diagnostic.help
        && let Some(text_start) = help.lines().next().and_then(|first| drawn.rfind(first))
        && let Some(start) = drawn[..text_start].rfind(HELP)
    {
        drawn.replace_range(start..start + HELP.len(), "帮助");
    }
    drawn
}

/// The text with the same offsets, but without what would drive a terminal, or would end a line for
/// ariadne and not for us. A space at the end gives a label there something to point at.
fn drawable(text: &str) -> String {
    let mut drawable = String::with_capacity(text.len() + 1);
    for character in text.chars() {
        match character {
            '\n' | '\r' | '\t' => drawable.push(character),
            _ if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') => {
                drawable.extend(std::iter::repeat_n('?', character.len_utf8()));
            }
            _ => drawable.push(character),
        }
    }
    drawable + " "
}
