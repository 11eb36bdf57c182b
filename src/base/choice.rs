//! Options that are a choice among names.

/// An enumeration whose values have names.
pub(crate) trait Choice {
    /// The name of the type.
    const TYPE: &'static str;
    const NAMES: &'static [&'static str];
}

/// Declares an enumeration that is printed and parsed by the names given.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)+
        }

        impl $crate::base::choice::Choice for $name {
            const TYPE: &'static str = stringify!($name);
            const NAMES: &'static [&'static str] = &[$($text),+];
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(match self {
                    $(Self::$variant => $text,)+
                })
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::base::error::Error;

            fn from_str(text: &str) -> $crate::base::error::Result<Self> {
                match text {
                    $($text => Ok(Self::$variant),)+
                    _ => Err($crate::base::error::error!(InvalidOptions, "{text:?} is none of {}", [$($text),+].join(", "))),
                }
            }
        }
    };
}

pub(crate) use choice;
