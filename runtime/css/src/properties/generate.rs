//! Turns the property table into `Property`, `Declaration` and `Styles`.

/// Each row is `/// doc` and `Variant field: Type = default, reader, [effects];`.
macro_rules! properties {
    ($(
        #[doc = $doc:literal]
        $variant:ident $field:ident: $type:ty = $default:expr, $reader:ident, [$($effect:ident)*];
    )+) => {
        /// A property that holds a value of its own, as opposed to a shorthand.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Property {
            $(#[doc = $doc] $variant,)+
        }

        impl Property {
            /// Every property, in the order of the table.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// Its name in a script and in [`Styles`], such as `min_width`.
            pub fn field(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($field),)+
                }
            }

            /// The property whose [`Property::field`] is `field`.
            pub fn from_field(field: &str) -> Option<Self> {
                match field {
                    $(stringify!($field) => Some(Self::$variant),)+
                    _ => None,
                }
            }

            /// What it does, in a sentence.
            pub fn doc(self) -> &'static str {
                match self {
                    $(Self::$variant => $doc.trim_start(),)+
                }
            }

            /// What a change to it calls for, and whether it animates.
            pub fn effects(self) -> Effects {
                match self {
                    $(Self::$variant => Effects::empty()$(.union(Effects::$effect))*,)+
                }
            }

            /// Its value where no rule sets it.
            pub fn initial(self) -> Declaration {
                match self {
                    $(Self::$variant => Declaration::$variant($default),)+
                }
            }

            /// The values that it takes, in words that complete "it must be ...".
            pub fn expects(self) -> String {
                match self {
                    $(Self::$variant => {
                        let reader: Reader<$type> = read::$reader();
                        (reader.expects)()
                    })+
                }
            }

            pub(super) fn read(self, value: &[Token]) -> Read<Declaration> {
                match self {
                    $(Self::$variant => (read::$reader().read)(value).map(Declaration::$variant),)+
                }
            }
        }

        /// A property with a value.
        #[derive(Clone, Debug, PartialEq)]
        pub enum Declaration {
            $(#[doc = $doc] $variant($type),)+
        }

        impl Declaration {
            /// The property that it sets.
            pub fn property(&self) -> Property {
                match self {
                    $(Self::$variant(_) => Property::$variant,)+
                }
            }

            /// Its value as a stylesheet writes it; empty for a size or list that is not set.
            pub fn value_css(&self) -> String {
                match self {
                    $(Self::$variant(value) => value.to_css(),)+
                }
            }

            /// Its value, seen by its type.
            pub fn typed(self) -> Typed {
                match self {
                    $(Self::$variant(value) => value.into(),)+
                }
            }

            pub(super) fn mix(&self, target: &Self, progress: f64) -> Option<Self> {
                match (self, target) {
                    $((Self::$variant(from), Self::$variant(to)) => {
                        from.mix(to, progress).map(Self::$variant)
                    })+
                    _ => None,
                }
            }
        }

        /// The value of every property for one node. Nothing in it is inherited from a parent.
        #[derive(Clone, Debug, PartialEq)]
        pub struct Styles {
            $(#[doc = $doc] pub $field: $type,)+
            set: PropertySet,
        }

        impl Default for Styles {
            fn default() -> Self {
                Self { $($field: $default,)+ set: PropertySet::EMPTY }
            }
        }

        impl Styles {
            /// The value of `property`.
            pub fn get(&self, property: Property) -> Declaration {
                match property {
                    $(Property::$variant => Declaration::$variant(Clone::clone(&self.$field)),)+
                }
            }

            /// Gives a property a value, and marks it as set.
            pub fn set(&mut self, declaration: Declaration) {
                self.set.insert(declaration.property());
                match declaration {
                    $(Declaration::$variant(value) => self.$field = value,)+
                }
            }

            /// The properties that differ from `other`'s, in value or in being set.
            pub fn changes(&self, other: &Self) -> PropertySet {
                let mut changed = PropertySet::EMPTY;
                $(if self.$field != other.$field
                    || self.is_set(Property::$variant) != other.is_set(Property::$variant)
                {
                    changed.insert(Property::$variant);
                })+
                changed
            }
        }
    };
}
pub(super) use properties;
