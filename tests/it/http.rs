//! `tui.http`, against a server on loopback that each test starts.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::thread;

use crate::support::Project;

/// Runs `source` with `url` set to a new server, and gives what it prints.
fn run_against_server(source: &str) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    thread::spawn(move || listener.incoming().flatten().for_each(answer));
    let script = format!("local http, url = require('tui').http, '{url}'\n{source}");
    Project::with_script(&script).run(&["app.lua"]).success()
}

/// Serves one request. The server takes no other until this returns.
fn answer(mut stream: TcpStream) {
    let mut reader = BufReader::new(stream.try_clone().unwrap());
    let head: Vec<String> =
        reader.by_ref().lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let header = |name: &str| head.iter().find_map(|line| line.strip_prefix(name)).unwrap_or("");
    let mut body = vec![0; header("content-length: ").parse().unwrap_or(0)];
    reader.read_exact(&mut body).unwrap();
    let request = head.first().map_or("", |line| line.trim_end_matches(" HTTP/1.1"));
    let response = match request {
        "GET /moved" => "302 Found\r\nLocation: /new\r\n\r\n".into(),
        "GET /missing" => "404 Not Found\r\nX-Tag: a\r\nX-Tag: b\r\n\r\ngone".into(),
        "GET /cut" => "200 OK\r\nContent-Length: 100\r\n\r\nshort".into(),
        "GET /silent" => {
            std::fs::write(header("x-mark: "), "").unwrap_or_default();
            let _ = reader.read_to_end(&mut body);
            return;
        }
        _ => {
            format!("200 OK\r\n\r\n{request} {} {}", header("content-type: "), body.escape_ascii())
        }
    };
    let _ =
        write!(stream, "HTTP/1.1 {}", response.replacen("\r\n", "\r\nConnection: close\r\n", 1));
}

#[test]
fn requests_carry_their_query_headers_and_body() {
    let printed = run_against_server(
        "print(http.get(url .. '/find', { query = { q = 'a&b é', n = 2 } }).body)
         print(http.post(url, { json = { 1 } }).body)
         print(http.request { url = url, method = 'put', body = 'x', headers = { ['Content-Type'] = 't' } }.body)",
    );
    assert_eq!(
        printed,
        "GET /find?n=2&q=a%26b%20%C3%A9  \nPOST / application/json [1]\nPUT / t x\n"
    );
}

#[test]
fn redirects_are_followed_and_any_status_is_a_response() {
    let printed = run_against_server(
        "print(http.get(url .. '/moved').body)
         local response = http.get(url .. '/missing')
         print(response.status, response.headers['x-tag'], response.body)",
    );
    assert_eq!(printed, "GET /new  \n404\ta, b\tgone\n");
}

#[test]
fn failures_give_nil_and_a_message() {
    let printed = run_against_server(
        "print(http.get(url .. '/cut'))
         print(http.get(url, { headers = { a = 'b\\r\\nc: d' } }))
         print(http.get('notes.txt'))
         print(http.get(url .. '/silent', { timeout = 0.05 }))",
    );
    assert_eq!(printed.lines().filter(|line| line.starts_with("nil\t")).count(), 4, "{printed}");
    assert!(printed.ends_with("/silent: timed out after 50ms\n"), "{printed}");
}

/// The server answers the second request only once the first connection has closed.
#[test]
fn cancelling_a_task_closes_its_connection() {
    let printed = run_against_server(
        "local tui = require('tui')
         local mark = tui.fs.absolute('mark')
         local worker = require('tui.task').new(nil, http.get)
         worker:step(url .. '/silent', { timeout = 600, headers = { ['x-mark'] = mark } })
         repeat tui.sleep(0.005) until tui.fs.exists(mark)
         worker:cancel()
         print(http.get(url).status)",
    );
    assert_eq!(printed, "200\n");
}
