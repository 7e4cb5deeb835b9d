//! `tui.http`, against a server on loopback that each test starts.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::thread;

use crate::support::Project;

/// Starts a server, and gives its address.
fn serve() -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    thread::spawn(move || listener.incoming().flatten().for_each(answer));
    url
}

/// Runs `source` with `url` set to a new server, and gives what it prints.
fn run_against_server(source: &str) -> String {
    let url = serve();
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
        "GET /whoami" => format!("200 OK\r\n\r\n[{}]", header("authorization: ")),
        "GET /loop" => "302 Found\r\nLocation: loop\r\n\r\n".into(),
        _ if request.ends_with(" /redirect") => {
            format!("{} Moved\r\nLocation: {}\r\n\r\n", header("x-status: "), header("x-to: "))
        }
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
fn a_redirect_keeps_the_method_and_body_where_browsers_do() {
    let printed = run_against_server(
        "for _, case in ipairs { 'POST 307', 'POST 308', 'POST 302', 'PUT 301', 'PUT 303' } do
           local method, status = case:match('(%a+) (%d+)')
           local headers = { ['x-status'] = status, ['x-to'] = 'new' }
           print(http.request { url = url .. '/redirect', method = method, json = 1, headers = headers }.body)
         end",
    );
    let (resent, bare) = ("/new application/json 1", "GET /new  ");
    assert_eq!(printed, format!("POST {resent}\nPOST {resent}\n{bare}\nPUT {resent}\n{bare}\n"));
}

#[test]
fn a_redirect_takes_credentials_only_to_the_same_server() {
    let printed = run_against_server(&format!(
        "for _, server in ipairs {{ '', url, '{}' }} do
           local headers = {{ ['x-status'] = 302, ['x-to'] = server .. '/whoami', Authorization = 'me' }}
           print(http.get(url .. '/redirect', {{ headers = headers }}).body)
         end",
        serve(),
    ));
    assert_eq!(printed, "[me]\n[me]\n[]\n");
}

#[test]
fn a_redirect_that_cannot_be_followed_says_why() {
    let printed = run_against_server(
        "print(http.get(url .. '/loop'))
         print(http.get(url .. '/redirect', { headers = { ['x-status'] = 302, ['x-to'] = 'file:///a' } }))",
    );
    assert!(printed.contains("/loop: redirected more than 10 times"), "{printed}");
    assert!(printed.ends_with("to file:///a, which is no http or https address\n"), "{printed}");
}

#[test]
fn a_timeout_may_be_of_any_length_but_not_less_than_none() {
    let printed = run_against_server(
        "for _, timeout in ipairs { math.maxinteger, math.huge, 0, -1, 0 / 0 } do
           local ok, response, message = pcall(http.get, url, { timeout = timeout })
           print(ok and (message and message:match('timed out') or response.status) or response:match('`timeout` must'))
         end",
    );
    assert_eq!(printed, "200\n200\ntimed out\n`timeout` must\n`timeout` must\n");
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
