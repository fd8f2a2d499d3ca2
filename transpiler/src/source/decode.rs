//! From the bytes that an editor saved to text whose lines end in `\n`.

use super::{Code, Diagnostic, FileId, Span, printout};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

pub(crate) const MAX_FILE_BYTES: usize = 64 << 20;

const CTRL_Z: u8 = 0x1A;

/// Reads Unicode where the bytes say or show that they are, and otherwise the code page. `path` is for errors.
pub(crate) fn decode(path: &str, bytes: &[u8], code_page: &'static Encoding) -> Result<String, Diagnostic> {
    if bytes.len() > MAX_FILE_BYTES {
        let message = format!("`{path}` is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
        return Err(Diagnostic::new(Code::FileTooLarge, None, message).with_help("split it into several files"));
    }
    let (encoding, body) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..]),
        None => (declared_encoding(bytes).unwrap_or_else(|| guess_encoding(bytes, code_page)), bytes),
    };
    // DOS tools append one Ctrl-Z byte whatever the encoding, which would be half a unit of UTF-16.
    let body = body.strip_suffix(&[CTRL_Z]).filter(|rest| rest.len() % 2 == 0).unwrap_or(body);
    let (mut text, mut malformed) = encoding.decode_without_bom_handling(body);
    if is_printout(path) {
        if ![UTF_8, UTF_16LE, UTF_16BE].contains(&encoding) {
            (text, malformed) = (printout::from_code_page_850(body).into(), false);
        }
        text = printout::without_printer_codes(text.split(char::from(CTRL_Z)).next().unwrap_or_default()).into();
    }
    let text = text.trim_end_matches([char::from(CTRL_Z), '\0']);
    let is_foreign_text = [".sln", ".tsproj", "a0.seq"].iter().any(|end| path.to_ascii_lowercase().ends_with(end));
    if is_foreign_text || is_binary(text) {
        let problem =
            if is_foreign_text { "is of a kind that st2rs does not read" } else { "is a binary file, not text" };
        return Err(Diagnostic::new(Code::NotText, None, format!("`{path}` {problem}")).with_help(
            what_to_export(path).unwrap_or("export it as text or PLCopen XML from the tool that saved it"),
        ));
    }
    let text = unify_line_ends(text);
    if malformed {
        let line = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default().split('\n').count();
        let message = format!("line {line} of `{path}` is not valid {}", encoding.name());
        return Err(Diagnostic::new(Code::NotText, None, message)
            .with_help("save the file as UTF-8, or name its encoding with the code page option"));
    }
    Ok(text)
}

/// The warning for a file that is read in the code page only because a few of its bytes are not UTF-8.
pub(crate) fn stray_byte(file: FileId, path: &str, bytes: &[u8], code_page: &'static Encoding) -> Option<Diagnostic> {
    let at = str::from_utf8(bytes).err()?.valid_up_to();
    let is_guessed = Encoding::for_bom(bytes).is_none() && declared_encoding(bytes).is_none();
    if !is_guessed || is_printout(path) || guess_encoding(bytes, code_page) != code_page {
        return None;
    }
    let (sound, stray) = bytes.utf8_chunks().fold((0, 0), |(sound, stray), chunk| {
        (sound + chunk.valid().chars().filter(|it| !it.is_ascii()).count(), stray + chunk.invalid().len().min(1))
    });
    // In a code page of two bytes, many a pair is UTF-8 by chance.
    if sound < stray * if code_page.is_single_byte() { 1 } else { 8 } {
        return None;
    }
    let start = unify_line_ends(&code_page.decode_without_bom_handling(&bytes[..at]).0).len();
    let message = format!(
        "the byte 16#{:02X} here is not UTF-8, so the whole file is read as {}, and its other letters change",
        bytes[at],
        code_page.name()
    );
    let warning = Diagnostic::new(Code::StrayByte, Span::new(file, start, start), message);
    Some(warning.with_help("type this character again, and save the file as UTF-8"))
}

fn is_printout(path: &str) -> bool {
    has_extension(path, "awl") || has_extension(path, "seq")
}

pub(crate) fn has_extension(path: &str, extension: &str) -> bool {
    path.rsplit_once('.').is_some_and(|(_, found)| found.eq_ignore_ascii_case(extension))
}

/// For the files that vendors' tools keep a project in.
fn what_to_export(path: &str) -> Option<&'static str> {
    let path = path.to_ascii_lowercase();
    Some(match path.rsplit_once('.')?.1 {
        "project" | "projectarchive" | "library" | "compiled-library" => {
            "in CODESYS, choose Project > Export PLCopenXML, and give that file"
        }
        "pro" | "lib" => "in CoDeSys 2.3 or TwinCAT 2, choose Project > Export, and give the .EXP file",
        "sln" | "tsproj" | "tszip" | "tpzip" | "tnzip" => "give the .plcproj file of the unpacked TwinCAT project",
        "s5d" | "s5p" => "in STEP 5, print the blocks as statement lists (AWL) to a file whose name ends in .awl",
        "seq" if path.ends_with("a0.seq") => {
            "compile it in STEP 5, and print the blocks as statement lists (AWL) to a file whose name ends in .awl"
        }
        _ => return None,
    })
}

pub(crate) fn unify_line_ends(text: &str) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() }
}

/// The code page for a name such as `windows-1251`, `shift_jis` or plain `1250`.
pub(crate) fn code_page_named(name: &str) -> Result<&'static Encoding, String> {
    // Windows numbers these, but the Encoding Standard knows them only by name.
    let label = match name.to_ascii_lowercase().trim_start_matches("cp") {
        "932" => "shift_jis".into(),
        "936" => "gbk".into(),
        "950" => "big5".into(),
        "65001" => "utf-8".into(),
        number if number.parse::<u16>().is_ok() => format!("windows-{number}"),
        _ => name.into(),
    };
    let known = Encoding::for_label(label.as_bytes()).or_else(|| Encoding::for_label(name.as_bytes()));
    known.filter(|encoding| encoding.is_ascii_compatible()).ok_or_else(|| {
        format!("`{name}` is not a code page for STRING; try one such as windows-1250, windows-1251 or shift_jis")
    })
}

/// What an XML declaration says. One that can be read as ASCII is not in UTF-16, whatever it claims.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let label = str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
}

fn guess_encoding(bytes: &[u8], code_page: &'static Encoding) -> &'static Encoding {
    // Keywords are ASCII, so in UTF-16 every other byte tends to be zero, and hardly any of the rest.
    let (pairs, _) = bytes.as_chunks::<2>();
    let zeros = |side: usize| pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count();
    if zeros(1) * 3 > pairs.len() {
        UTF_16LE
    } else if zeros(0) * 3 > pairs.len() {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        code_page
    }
}

/// A stray control character is left for the parser, which can point at it.
fn is_binary(text: &str) -> bool {
    let controls = text.bytes().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
    text.contains('\0') || controls > 8 + text.len() / 20
}

#[cfg(test)]
mod tests {
    use super::*;
    use encoding_rs::{SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

    const TEXT: &str = "x := 'Tür';\ny := 2;\n";

    fn read(bytes: &[u8]) -> Result<String, Code> {
        decode("a.st", bytes, WINDOWS_1252).map_err(|diagnostic| diagnostic.code)
    }

    #[test]
    fn every_way_to_save_a_file_gives_the_same_text() {
        for (line_end, tail) in [("\n", ""), ("\r\n", "\x1A"), ("\r", "")] {
            let saved = TEXT.replace('\n', line_end) + tail;
            let marked = format!("\u{FEFF}{saved}");
            let mut forms = vec![WINDOWS_1252.encode(&saved).0.into_owned()];
            for text in [&saved, &marked] {
                forms.push(text.clone().into_bytes());
                forms.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
                forms.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
            }
            for bytes in forms {
                assert_eq!(read(&bytes).as_deref(), Ok(TEXT), "{bytes:?}");
                assert_eq!(read(&[&bytes[..], &[CTRL_Z]].concat()).as_deref(), Ok(TEXT), "{bytes:?}");
            }
        }
    }

    #[test]
    fn the_code_page_reads_what_is_not_unicode() {
        assert_eq!(decode("a.st", b"// \xC4\xE0", WINDOWS_1251).unwrap(), "// Да");
    }

    #[test]
    fn only_a_file_that_is_mostly_utf_8_has_a_stray_byte() {
        let place = |bytes: &[u8], page| stray_byte(FileId::default(), "a.st", bytes, page)?.span.map(|it| it.start);
        assert_eq!(place(b"'T\xC3\xBCr'\r\n\xB0", WINDOWS_1252), Some("'TÃ¼r'\n".len() as u32));
        assert_eq!(place(TEXT.as_bytes(), WINDOWS_1252), None);
        assert_eq!(place(&WINDOWS_1252.encode(TEXT).0, WINDOWS_1252), None);
        assert_eq!(place(&WINDOWS_1251.encode("// Всё «ВЁРСТКА»").0, WINDOWS_1251), None);
        assert_eq!(place(&SHIFT_JIS.encode("// ﾃｽﾄ運転").0, SHIFT_JIS), None);
    }

    #[test]
    fn binary_broken_and_huge_files_are_refused() {
        assert_eq!(read(b"PK\x03\x04\x14\0\0\0\x08\0 zipped project"), Err(Code::NotText));
        assert_eq!(read(&vec![b' '; MAX_FILE_BYTES + 1]), Err(Code::FileTooLarge));
        let broken = decode("a.st", b"\xEF\xBB\xBFone\r\ntwo \xFF", WINDOWS_1252).unwrap_err();
        assert_eq!(broken.message, "line 2 of `a.st` is not valid UTF-8");
    }

    #[test]
    fn code_pages_go_by_name_or_number() {
        for name in ["1251", "CP1251", "windows-1251"] {
            assert_eq!(code_page_named(name), Ok(WINDOWS_1251));
        }
        assert_eq!(code_page_named("932"), Ok(SHIFT_JIS));
        assert!(code_page_named("utf-16").is_err() && code_page_named("klingon").is_err());
    }
}
