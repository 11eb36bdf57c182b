//! Reading a figure back as a reader would: by its ticks and its legend.

use crate::run;

pub type Point = [f64; 2];

#[derive(Debug)]
pub struct Label {
    pub text: String,
    pub at: Point,
}

#[derive(Debug)]
pub struct Path {
    pub stroke: String,
    pub width: String,
    pub dashes: String,
    pub fill: String,
    pub is_dots: bool,
    pub lines: Vec<Vec<Point>>,
}

impl Path {
    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.lines.iter().flatten().copied()
    }
}

/// The marks of an SVG figure, in points from the top left.
pub struct Drawing {
    pub labels: Vec<Label>,
    pub paths: Vec<Path>,
}

pub fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    element.split_once(&format!(" {name}=\"")).map_or("", |(_, rest)| rest.split('"').next().unwrap())
}

impl Drawing {
    /// Runs a command line that ends in a command for a figure, and has libxml2 check that.
    pub fn of(line: &str, input: &str) -> Self {
        Self::parse(&run(&format!("{line} --output f.svg > /dev/null && xmllint f.svg"), input).text())
    }

    pub fn parse(svg: &str) -> Self {
        let number = |text: &str| text.parse::<f64>().unwrap();
        let label = |element: &str| {
            let text = element.split(['<', '>']).nth(2).unwrap();
            let text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
            Label { text, at: ["x", "y"].map(|name| number(attribute(element, name))) }
        };
        let line = |data: &str| {
            let numbers: Vec<f64> =
                data.trim_end_matches("h.01").trim_end_matches('z').split(' ').map(number).collect();
            numbers.chunks(2).map(|pair| [pair[0], pair[1]]).collect()
        };
        let path = |element: &str| {
            let [stroke, width, dashes, fill, cap, data] =
                ["stroke", "stroke-width", "stroke-dasharray", "fill", "stroke-linecap", "d"]
                    .map(|name| attribute(element, name).to_owned());
            let lines = data.split('M').skip(1).map(line).collect();
            Path { stroke, width, dashes, fill, is_dots: !cap.is_empty(), lines }
        };
        let elements = |tag: &'static str| svg.lines().filter(move |line| line.starts_with(tag));
        Self {
            labels: elements("<text ").map(label).collect(),
            paths: elements("<path ").map(path).collect(),
        }
    }

    pub fn texts(&self) -> Vec<&str> {
        self.labels.iter().map(|label| label.text.as_str()).collect()
    }

    /// A long label may be broken into lines.
    #[track_caller]
    pub fn assert_says(&self, phrases: &[&str]) {
        let all = self.texts().join(" ");
        phrases.iter().for_each(|phrase| assert!(all.contains(phrase), "{phrase:?} is not in {all:?}"));
    }

    /// The marks of the legend's symbol for a label: those just left of it.
    #[track_caller]
    pub fn symbol(&self, text: &str) -> Vec<&Path> {
        let label = self.labels.iter().find(|label| label.text == text);
        let [x, y] = label.unwrap_or_else(|| panic!("no {text:?} in {:?}", self.texts())).at;
        let is_beside = |[px, py]: Point| (x - 32.0..x).contains(&px) && (y - 7.0..y + 2.0).contains(&py);
        self.paths.iter().filter(|path| path.points().all(is_beside)).collect()
    }

    /// Row by row.
    pub fn panels(&self) -> Vec<Panel<'_>> {
        let is_frame =
            |path: &&Path| path.stroke == "#000000" && path.lines.len() > 2 && path.lines[0].len() == 5;
        self.paths.iter().filter(is_frame).map(|frame| Panel { drawing: self, frame }).collect()
    }
}

pub struct Panel<'a> {
    drawing: &'a Drawing,
    frame: &'a Path,
}

impl Panel<'_> {
    /// The top left and the bottom right corner.
    pub fn corners(&self) -> [Point; 2] {
        [self.frame.lines[0][3], self.frame.lines[0][1]]
    }

    pub fn holds(&self, point: Point) -> bool {
        let [low, high] = self.corners();
        (0..2).all(|k| (low[k] - 0.06..=high[k] + 0.06).contains(&point[k]))
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.drawing.paths.iter().filter(|path| self.holds(path.lines[0][0]))
    }

    /// The values at a point, by the first and the last labelled tick of each axis.
    pub fn values(&self, point: Point) -> Point {
        [0, 1].map(|k| self.value(k, point[k]))
    }

    pub fn value(&self, axis: usize, place: f64) -> f64 {
        let [low, high] = self.corners();
        let ticks: Vec<f64> = self.frame.lines[1..]
            .iter()
            .filter(|it| it[0][axis] == it[1][axis])
            .map(|it| it[0][axis])
            .collect();
        let is_outside = |at: Point| {
            if axis == 0 { at[1] > high[1] + 2.9 && at[0] > low[0] - 1.0 } else { at[0] < low[0] - 2.9 }
        };
        let labelled = self.drawing.labels.iter().filter(|label| is_outside(label.at)).filter_map(|label| {
            let tick = ticks.iter().find(|&&tick| (0.0..3.0).contains(&(label.at[axis] - tick + 0.02)))?;
            Some((*tick, label.text.replace('−', "-").parse::<f64>().ok()?))
        });
        let labelled: Vec<_> = labelled.collect();
        let [(from, first), .., (to, last)] = labelled[..] else { panic!("an axis has no scale") };
        first + (place - from) / (to - from) * (last - first)
    }

    /// The values along what is drawn like a mark of the legend.
    pub fn traced(&self, like: &Path) -> Vec<Point> {
        let pen = |path: &Path| [&path.stroke, &path.width, &path.dashes, &path.fill].map(String::clone);
        let alike = self.paths().filter(|path| pen(path) == pen(like));
        alike.flat_map(Path::points).map(|point| self.values(point)).collect()
    }
}

/// The least and the greatest of one coordinate.
pub fn span(points: &[Point], k: usize) -> [f64; 2] {
    points.iter().fold([f64::MAX, f64::MIN], |[low, high], point| [low.min(point[k]), high.max(point[k])])
}

/// Checks with Poppler's boxes that each word is on the page, and clear of all others and of the panels.
#[track_caller]
pub fn assert_tidy(line: &str, input: &str) {
    let boxes = run(&format!("{line} --output f.pdf > /dev/null && pdftotext -bbox f.pdf -"), input).text();
    let number = |element: &str, name: &str| attribute(element, name).parse::<f64>().unwrap();
    let page = boxes.lines().find(|line| line.contains("<page ")).unwrap();
    let corners =
        |word: &str| [["xMin", "yMin"], ["xMax", "yMax"]].map(|names| names.map(|name| number(word, name)));
    let words: Vec<_> =
        boxes.lines().filter(|line| line.contains("<word ")).map(|word| (word, corners(word))).collect();
    let drawing = Drawing::of(line, input);
    let panels: Vec<_> = drawing.panels().iter().map(|panel| ("a panel", panel.corners())).collect();
    assert!(words.len() > 4);
    for (place, (word, [low, high])) in words.iter().enumerate() {
        let size = [number(page, "width"), number(page, "height")];
        assert!((0..2).all(|k| low[k] >= 0.0 && high[k] <= size[k]), "{word} is off the page of `{line}`");
        for (other, [from, to]) in
            words[..place].iter().chain(panels.iter().filter(|_| !line.contains("--correlation")))
        {
            assert!(
                (0..2).any(|k| high[k] <= from[k] || to[k] <= low[k]),
                "{word} touches {other} in `{line}`"
            );
        }
    }
}
