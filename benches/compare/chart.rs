//! Draws ratios as bars on a logarithmic scale, so that half the time and twice the time look alike.

/// The ratios of one piece of work: one, or one for each back end.
pub struct Bars {
    pub label: String,
    pub ratios: Vec<f64>,
}

pub struct Group {
    pub title: String,
    pub rows: Vec<Bars>,
}

const WIDTH: f64 = 900.0;
const HEADER_HEIGHT: f64 = 76.0;
const ROW_HEIGHT: f64 = 22.0;
const LABELS_END: f64 = 320.0;
/// Where a ratio of 1 is.
const PARITY: f64 = 700.0;
const PIXELS_PER_DOUBLING: f64 = 80.0;
const TICKS: [(f64, &str); 6] =
    [(0.0625, "1/16"), (0.125, "1/8"), (0.25, "1/4"), (0.5, "1/2"), (1.0, "1"), (2.0, "2")];
const GREY: &str = "#59636e";
const BACKENDS: [(&str, &str); 3] =
    [("C back end", "#0072b2"), ("LLVM back end", "#d55e00"), ("front run", "#009e73")];

pub fn draw(groups: &[Group]) -> String {
    let (mut body, mut top) = (String::new(), HEADER_HEIGHT);
    for group in groups.iter().filter(|group| !group.rows.is_empty()) {
        body += &text(12.0, top + 18.0, r#"font-weight="bold""#, &group.title);
        for row in &group.rows {
            top += ROW_HEIGHT;
            body += &bars(row, top);
        }
        top += ROW_HEIGHT;
    }
    let height = top + 12.0;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         font-family=\"sans-serif\" font-size=\"12\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}{body}</svg>\n",
        frame(top)
    )
}

/// The heading, the legend and the scale.
fn frame(bottom: f64) -> String {
    let heading = "Our time over the peer's. Left of the dark line, front is faster.";
    let legend = BACKENDS.iter().zip([12.0, 120.0, 250.0]).map(|((name, colour), left)| {
        rectangle(left, 38.0, 10.0, 10.0, colour) + &text(left + 15.0, 47.0, "", name)
    });
    let scale = TICKS.iter().map(|&(ratio, name)| {
        let colour = if ratio == 1.0 { "black" } else { "#d1d9e0" };
        rectangle(position(ratio) - 0.5, HEADER_HEIGHT, 1.0, bottom - HEADER_HEIGHT, colour)
            + &text(position(ratio), HEADER_HEIGHT - 6.0, r#"text-anchor="middle""#, name)
    });
    [text(12.0, 24.0, r#"font-size="15""#, heading)].into_iter().chain(legend).chain(scale).collect()
}

fn bars(row: &Bars, top: f64) -> String {
    let height = (ROW_HEIGHT - 6.0) / row.ratios.len() as f64;
    let mut drawn = text(LABELS_END, top + 15.0, r#"text-anchor="end""#, &row.label);
    for (index, &ratio) in row.ratios.iter().enumerate() {
        let colour = if row.ratios.len() == 1 { GREY } else { BACKENDS[index].1 };
        let (end, top) = (position(ratio), top + 3.0 + height * index as f64);
        drawn += &rectangle(end.min(PARITY), top, (end - PARITY).abs().max(1.0), height, colour);
    }
    let figures: Vec<String> = row.ratios.iter().map(|ratio| format!("{ratio:.2}")).collect();
    drawn + &text(WIDTH - 8.0, top + 15.0, r#"text-anchor="end""#, &figures.join(" "))
}

fn position(ratio: f64) -> f64 {
    (PARITY + ratio.log2() * PIXELS_PER_DOUBLING).clamp(LABELS_END + 6.0, WIDTH)
}

fn rectangle(left: f64, top: f64, width: f64, height: f64, colour: &str) -> String {
    format!(
        "<rect x=\"{left:.1}\" y=\"{top}\" width=\"{width:.1}\" height=\"{height}\" fill=\"{colour}\"/>\n"
    )
}

fn text(left: f64, baseline: f64, style: &str, words: &str) -> String {
    let words = words.replace('&', "&amp;").replace('<', "&lt;");
    format!("<text x=\"{left}\" y=\"{baseline}\" {style}>{words}</text>\n")
}
