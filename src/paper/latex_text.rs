//! A user's text as LaTeX that prints it, with plain pdflatex and no packages.

const LOWER_GREEK: [&str; 25] = [
    "\\alpha",
    "\\beta",
    "\\gamma",
    "\\delta",
    "\\varepsilon",
    "\\zeta",
    "\\eta",
    "\\theta",
    "\\iota",
    "\\kappa",
    "\\lambda",
    "\\mu",
    "\\nu",
    "\\xi",
    "o",
    "\\pi",
    "\\rho",
    "\\varsigma",
    "\\sigma",
    "\\tau",
    "\\upsilon",
    "\\phi",
    "\\chi",
    "\\psi",
    "\\omega",
];

/// Those that look like Latin letters have no command. Unicode leaves a gap after rho.
const UPPER_GREEK: [&str; 25] = [
    "\\mathrm{A}",
    "\\mathrm{B}",
    "\\Gamma",
    "\\Delta",
    "\\mathrm{E}",
    "\\mathrm{Z}",
    "\\mathrm{H}",
    "\\Theta",
    "\\mathrm{I}",
    "\\mathrm{K}",
    "\\Lambda",
    "\\mathrm{M}",
    "\\mathrm{N}",
    "\\Xi",
    "\\mathrm{O}",
    "\\Pi",
    "\\mathrm{P}",
    "?",
    "\\Sigma",
    "\\mathrm{T}",
    "\\Upsilon",
    "\\Phi",
    "\\mathrm{X}",
    "\\Psi",
    "\\Omega",
];

const SYMBOLS: [(char, &str); 18] = [
    ('<', "<"),
    ('>', ">"),
    ('|', "|"),
    ('±', "\\pm"),
    ('∓', "\\mp"),
    ('×', "\\times"),
    ('·', "\\cdot"),
    ('−', "-"),
    ('→', "\\to"),
    ('≤', "\\le"),
    ('≥', "\\ge"),
    ('≈', "\\approx"),
    ('√', "\\surd"),
    ('∞', "\\infty"),
    ('ℓ', "\\ell"),
    ('µ', "\\mu"),
    ('°', "^\\circ"),
    ('′', "'"),
];

const SCRIPTS: [(char, &str); 2] = [('^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"), ('_', "₀₁₂₃₄₅₆₇₈₉₊₋")];
const SCRIPTED: &str = "0123456789+-";

const COMBINING_MACRON: char = '\u{304}';

pub(super) fn text(text: &str) -> String {
    let (mut latex, mut chars) = (String::new(), text.chars().peekable());
    while let Some(c) = chars.next() {
        match chars.next_if_eq(&COMBINING_MACRON) {
            Some(_) => latex += &format!("$\\overline{{\\mbox{{{}}}}}$", character(c)),
            None => latex += &character(c),
        }
    }
    latex
}

fn character(c: char) -> String {
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '"' => "\\texttt{\\char34}".to_owned(),
        // These would join into ligatures, or be taken as arguments of the line break before them.
        '-' | '`' | '\'' | '[' | '*' => format!("{{{c}}}"),
        // The default font has no eth or thorn.
        'À'..='ÿ' if !"ÐðÞþ×÷".contains(c) => c.to_string(),
        _ if c.is_whitespace() => " ".to_owned(),
        _ => match mathematics(c) {
            Some(symbol) => format!("${symbol}$"),
            None if c.is_ascii_graphic() => c.to_string(),
            None => format!("{{[}}U+{:04X}]", u32::from(c)),
        },
    }
}

fn mathematics(c: char) -> Option<String> {
    let script = SCRIPTS.iter().find_map(|(mark, forms)| {
        let (_, plain) = forms.chars().zip(SCRIPTED.chars()).find(|&(form, _)| form == c)?;
        Some(format!("{mark}{plain}"))
    });
    let symbol = match c {
        'α'..='ω' => Some(LOWER_GREEK[c as usize - 'α' as usize]),
        'Α'..='Ω' => Some(UPPER_GREEK[c as usize - 'Α' as usize]),
        _ => SYMBOLS.iter().find(|(known, _)| *known == c).map(|(_, symbol)| *symbol),
    };
    script.or(symbol.map(str::to_owned))
}
