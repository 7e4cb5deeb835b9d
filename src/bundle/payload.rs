//! The format of what a bundle adds to the executable. `docs/bundles.md` lays it out.

use std::fs::File;
use std::hint::black_box;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Component, Path};

const FORMAT_VERSION: u32 = 1;
const MAGIC: [u8; 8] = *b"TUIRUNPK";
/// The body's length and checksum, the format's version, and [`MAGIC`].
const TRAILER_BYTES: u64 = 8 + 4 + 4 + 8;

/// Its last byte is set in a bundle, which so knows what it is even when its end is cut off.
static MARK: [u8; 32] = *b"tuirun holds a payload if set: \0";

/// One packed file.
pub struct Packed {
    /// Its path within the bundle, with `/` between the parts.
    pub name: String,
    pub is_executable: bool,
    pub content: Vec<u8>,
}

/// An app's files.
pub struct Payload {
    /// The name of the file to run.
    pub entry: String,
    pub files: Vec<Packed>,
}

/// Why a bundle cannot run.
pub enum Fault {
    Unreadable(io::Error),
    Damaged,
    Newer(u32),
}

struct Trailer {
    length: u64,
    checksum: u32,
    version: u32,
}

impl std::fmt::Display for Fault {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Unreadable(cause) => cause.fmt(out),
            Self::Damaged => out.write_str(
                "the app in it is damaged, cut short or stripped away; copy or bundle it again",
            ),
            Self::Newer(version) => write!(
                out,
                "the app in it has format {version}, and this runtime reads only format \
                 {FORMAT_VERSION}; bundle it again"
            ),
        }
    }
}

impl From<io::Error> for Fault {
    fn from(cause: io::Error) -> Self {
        Self::Unreadable(cause)
    }
}

/// Whether `file` ends as a bundle does.
pub fn is_bundle(mut file: File) -> bool {
    Trailer::read(&mut file).is_some()
}

impl Trailer {
    fn read(file: &mut File) -> Option<Self> {
        let mut bytes = [0; TRAILER_BYTES as usize];
        file.seek(SeekFrom::End(-TRAILER_BYTES.cast_signed())).ok()?;
        file.read_exact(&mut bytes).ok()?;
        let mut reader = Reader(&bytes);
        let length = u64::from_le_bytes(reader.array()?);
        let [checksum, version] = [reader.array()?, reader.array()?].map(u32::from_le_bytes);
        (reader.array()? == MAGIC).then_some(Self { length, checksum, version })
    }
}

impl Payload {
    /// The payload of the running executable, which is at `path`, if it is a bundle.
    pub fn own(path: &Path) -> Result<Option<Self>, Fault> {
        let is_marked = black_box(&MARK).last() != Some(&0);
        let mut file = match File::open(path) {
            Err(_) if !is_marked => return Ok(None),
            opened => opened?,
        };
        let Some(Trailer { length, checksum, version }) = Trailer::read(&mut file) else {
            return if is_marked { Err(Fault::Damaged) } else { Ok(None) };
        };
        if version > FORMAT_VERSION {
            return Err(Fault::Newer(version));
        }
        let end = file.metadata()?.len().saturating_sub(TRAILER_BYTES);
        file.seek(SeekFrom::Start(end.checked_sub(length).ok_or(Fault::Damaged)?))?;
        let mut body = Vec::new();
        file.take(length).read_to_end(&mut body)?;
        let is_whole = version == FORMAT_VERSION && crc32fast::hash(&body) == checksum;
        is_whole.then(|| Self::decode(&body)).flatten().map(Some).ok_or(Fault::Damaged)
    }

    /// Makes a bundle of the bytes of this executable.
    pub fn append_to(&self, executable: &mut Vec<u8>) {
        // macOS refuses to run a program that was changed after it was signed.
        if !cfg!(target_vendor = "apple")
            && let Some(at) = memchr::memmem::find(executable, black_box(&MARK))
        {
            executable[at + MARK.len() - 1] = 1;
        }
        let body = self.encode();
        executable.extend(&body);
        executable.extend((body.len() as u64).to_le_bytes());
        executable.extend(crc32fast::hash(&body).to_le_bytes());
        executable.extend(FORMAT_VERSION.to_le_bytes());
        executable.extend(MAGIC);
    }

    /// A word that differs between apps, and between builds of one.
    pub fn fingerprint(&self) -> String {
        let body = self.encode();
        format!("{:08x}-{:x}", crc32fast::hash(&body), body.len())
    }

    fn encode(&self) -> Vec<u8> {
        fn counted(body: &mut Vec<u8>, bytes: &[u8]) {
            body.extend((bytes.len() as u64).to_le_bytes());
            body.extend(bytes);
        }
        let mut body = Vec::new();
        counted(&mut body, self.entry.as_bytes());
        for file in &self.files {
            counted(&mut body, file.name.as_bytes());
            body.push(file.is_executable.into());
            counted(&mut body, &file.content);
        }
        body
    }

    fn decode(body: &[u8]) -> Option<Self> {
        let mut reader = Reader(body);
        let mut payload = Self { entry: reader.name()?, files: Vec::new() };
        while !reader.0.is_empty() {
            let (name, [flags]) = (reader.name()?, reader.array()?);
            let content = reader.counted()?.to_vec();
            payload.files.push(Packed { name, is_executable: flags == 1, content });
        }
        Some(payload)
    }
}

/// The bytes that are yet to be read.
struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.0.split_off(..N)?.try_into().ok()
    }

    fn counted(&mut self) -> Option<&'a [u8]> {
        let length = usize::try_from(u64::from_le_bytes(self.array()?)).ok()?;
        self.0.split_off(..length)
    }

    /// A path that cannot lead out of the folder that it is unpacked in.
    fn name(&mut self) -> Option<String> {
        let name = str::from_utf8(self.counted()?).ok()?;
        let stays = Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
        (stays && !name.is_empty()).then(|| name.to_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn body(name: &str) -> Vec<u8> {
        let file = Packed { name: name.into(), is_executable: true, content: b"\0\xff".to_vec() };
        Payload { entry: "app.lua".into(), files: vec![file] }.encode()
    }

    #[test]
    fn a_body_reads_back_as_it_was_written() {
        assert_eq!(Payload::decode(&body("é/a b")).unwrap().encode(), body("é/a b"));
    }

    #[test]
    fn a_name_may_not_leave_the_bundle() {
        for name in ["../a", "/a", "a/../../b", ""] {
            assert!(Payload::decode(&body(name)).is_none(), "{name}");
        }
    }

    #[test]
    fn no_file_is_read_in_part() {
        let body = body("a");
        for end in 0..body.len() {
            assert!(Payload::decode(&body[..end]).is_none_or(|payload| payload.files.is_empty()));
        }
    }
}
