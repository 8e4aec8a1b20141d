//! A command's inputs: its arguments, or else the lines of a stream, decoded as they arrive.

use std::collections::VecDeque;
use std::io::{self, Read};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE};

use crate::source::decode;

const BLOCK: usize = 64 << 10;

/// An iterator over lines. The lower bound of its `size_hint` counts those that can be had without blocking.
pub(crate) struct Inputs<R> {
    /// `None` once it has ended.
    stream: Option<R>,
    ready: VecDeque<String>,
    /// The start of a line whose end has not come.
    rest: Vec<u8>,
    /// The last line ended with CR, so an LF that comes next ends none.
    after_return: bool,
    block: Vec<u8>,
    encoding: Encoding,
    /// What cut the stream short.
    pub(crate) error: Option<io::Error>,
}

enum Encoding {
    Undecided,
    /// UTF-8 or Windows-1252, which `decode` tells apart line by line.
    Bytes,
    Utf16(Decoder),
}

impl Inputs<io::Stdin> {
    /// The arguments, or standard input if there are none.
    pub(crate) fn new(arguments: &[String]) -> Self {
        let mut inputs = Inputs::from_stream(io::stdin());
        if !arguments.is_empty() {
            inputs.stream = None;
            inputs.ready = arguments.iter().map(|argument| decode(argument.as_bytes())).collect();
        }
        inputs
    }
}

impl<R: Read> Inputs<R> {
    fn from_stream(stream: R) -> Self {
        let (ready, rest, after_return, block) = Default::default();
        Inputs { stream: Some(stream), ready, rest, after_return, block, encoding: Encoding::Undecided, error: None }
    }

    fn fill(&mut self) {
        let Some(stream) = &mut self.stream else { return };
        self.block.resize(BLOCK, 0);
        let length = match stream.read(&mut self.block) {
            Ok(length) => length,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return,
            Err(error) => {
                self.error = Some(error);
                0
            }
        };
        let ended = length == 0;
        let mut fresh = self.rest.len();
        self.rest.extend_from_slice(&self.block[..length]);
        if let Encoding::Undecided = self.encoding {
            self.encoding = Encoding::of(&self.rest);
            fresh = 0;
        }
        if let Encoding::Utf16(decoder) = &mut self.encoding {
            let mut text = String::with_capacity(3 * (self.rest.len() - fresh) + 16);
            let _ = decoder.decode_to_string(&self.rest[fresh..], &mut text, ended);
            self.rest.truncate(fresh);
            self.rest.extend_from_slice(text.as_bytes());
        }
        let complete = self.rest[fresh..].iter().rposition(is_line_end).map_or(0, |last| fresh + last + 1);
        let end = if ended { self.rest.len() } else { complete };
        for line in self.rest[..end].split_inclusive(is_line_end) {
            let follows_return = std::mem::replace(&mut self.after_return, line.ends_with(b"\r"));
            if !(follows_return && line == b"\n") {
                self.ready.push_back(decode(line.split(is_line_end).next().unwrap_or_default()));
            }
        }
        self.rest.drain(..end);
        if ended {
            self.stream = None;
        }
    }
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

impl Encoding {
    fn of(start: &[u8]) -> Encoding {
        match start {
            [b'\n'] => Encoding::Bytes,
            [] | [_] => Encoding::Undecided,
            [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => Encoding::Utf16(UTF_16LE.new_decoder_with_bom_removal()),
            [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => Encoding::Utf16(UTF_16BE.new_decoder_with_bom_removal()),
            _ => Encoding::Bytes,
        }
    }
}

impl<R: Read> Iterator for Inputs<R> {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        while self.ready.is_empty() && self.stream.is_some() {
            self.fill();
        }
        self.ready.pop_front()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.ready.len(), self.stream.is_none().then_some(self.ready.len()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Trickle<'a>(&'a [u8], usize);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut buffer[..self.1])
        }
    }

    #[test]
    fn lines_are_the_same_in_every_encoding_however_the_bytes_arrive() {
        let text = "\u{feff}été\r\n\nsœur";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let decomposed = "e\u{301}te\u{301}\n\nsœur\n".as_bytes();
        for bytes in [text.as_bytes(), &little, &big, &little[2..], b"\xe9t\xe9\r\rs\x9cur\r", decomposed] {
            for step in [1, 3, 100] {
                assert_eq!(Inputs::from_stream(Trickle(bytes, step)).collect::<Vec<_>>(), ["été", "", "sœur"]);
            }
        }
    }
}
