// {{about}}
use serde_json::{json, Value};
use std::io::{self, BufRead, Write};
use std::panic;

// {{code}}

/// Helpers for reading a request. One that panics makes the reply an error.
#[allow(dead_code)]
mod helpers {
    use serde_json::Value;

    pub type Vector = [f64; 3];

    /// All characters of a string, such as the digits of an integer of any size.
    pub fn text(value: &Value) -> &str {
        value.as_str().expect("expected a string")
    }

    /// A JSON number exactly, or else an integer or a fraction in a string, rounded.
    pub fn number(value: &Value) -> f64 {
        if let Some(double) = value.as_f64() {
            return double;
        }
        let digits = value.as_str().expect("expected a number");
        let (numerator, denominator) = digits.split_once('/').unwrap_or((digits, "1"));
        let parse = |part: &str| part.parse::<f64>().expect("expected a number");
        parse(numerator) / parse(denominator)
    }

    /// The sign of an integer in a string.
    pub fn sign(value: &Value) -> i32 {
        match text(value) {
            "0" => 0,
            digits if digits.starts_with('-') => -1,
            _ => 1,
        }
    }

    pub fn vector(value: &Value) -> Vector {
        [0, 1, 2].map(|i| number(&value[i]))
    }

    pub fn dot(u: Vector, v: Vector) -> f64 {
        u[0] * v[0] + u[1] * v[1] + u[2] * v[2]
    }

    pub fn length(v: Vector) -> f64 {
        v[0].hypot(v[1]).hypot(v[2])
    }

    pub fn minus(u: Vector, v: Vector) -> Vector {
        [0, 1, 2].map(|i| u[i] - v[i])
    }

    pub fn scaled(v: Vector, factor: f64) -> Vector {
        v.map(|x| x * factor)
    }
}
use helpers::*;

// The rest of this file speaks the protocol, and needs no change.

fn holds_null(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().any(holds_null),
        Value::Object(fields) => fields.values().any(holds_null),
        other => other.is_null(),
    }
}

/// A panic, a NaN or an infinity becomes an error, and the run goes on.
fn checked_answer(request: &Value) -> Value {
    match panic::catch_unwind(|| answer(request)) {
        Ok(reply) if !reply.is_object() => json!({"error": "the reply is not an object"}),
        // serde_json turns a NaN or an infinity into null, which would pass for a field that is left out.
        Ok(reply) if holds_null(&reply) => {
            json!({"error": "the reply holds a NaN, an infinity or a None; leave out a field that has no value"})
        }
        Ok(reply) => reply,
        Err(cause) => {
            let formatted = cause.downcast_ref::<String>().map(String::as_str);
            let message = formatted.or(cause.downcast_ref::<&str>().copied());
            json!({"error": message.unwrap_or("a panic")})
        }
    }
}

/// Standard output is for replies alone, so whatever your code prints is sent to standard error.
#[cfg(unix)]
fn take_standard_output() -> io::Result<impl Write> {
    use std::os::unix::io::AsFd;
    extern "C" {
        fn dup2(from: i32, to: i32) -> i32;
    }
    let replies = io::stdout().as_fd().try_clone_to_owned()?;
    // SAFETY: dup2 takes no pointers, and both standard streams stay open.
    unsafe { dup2(2, 1) };
    Ok(std::fs::File::from(replies))
}

/// Standard output is for replies alone, so on this system your code must log with eprintln!.
#[cfg(not(unix))]
fn take_standard_output() -> io::Result<impl Write> {
    Ok(io::stdout())
}

fn main() -> io::Result<()> {
    let mut replies = take_standard_output()?;
    for line in io::stdin().lock().lines() {
        let line = line?;
        if line.trim().is_empty() {
            continue;
        }
        let request: Value = serde_json::from_str(&line)?;
        let (mut reply, key, value) = match request.get("seq") {
            Some(seq) => (checked_answer(&request), "seq", seq.clone()),
            None => (greeting(), "protocol", json!(1)),
        };
        reply[key] = value;
        replies.write_all(format!("{reply}\n").as_bytes())?;
        replies.flush()?;
    }
    Ok(())
}
