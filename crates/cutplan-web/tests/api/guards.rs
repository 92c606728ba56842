use std::io::Write;

use crate::client::{Client, Reply};

const MIB: usize = 1 << 20;
const JOB_FLAGS: &str = r#"{"pieces": ["400"], "stock": ["1000"]}"#;

fn port(client: &Client) -> &str {
    client.host.strip_prefix("127.0.0.1:").expect("the server listens on loopback")
}

#[test]
fn only_its_own_host_is_served() {
    let client = Client::of_new_server();
    let port = port(&client);
    for host in [format!("127.0.0.1:{port}"), format!("LocalHost:{port}")] {
        assert_eq!(client.send("GET /", &[format!("Host: {host}")], "").status, 200, "{host}");
    }
    for headers in [
        vec![],
        vec![format!("Host: other.example:{port}")],
        vec![format!("Host: localhost.other.example:{port}")],
        vec![format!("Host: localhost:{port}.other.example")],
        vec!["Host: localhost".into()],
        vec![format!("Host: localhost:{port}"), "Host: other.example".into()],
    ] {
        for target in ["GET /", "POST /api/read", "GET /missing"] {
            client.send(target, &headers, "").assert_refused(403, "Host");
        }
    }
}

#[test]
fn only_its_own_page_may_call_it() {
    let client = Client::of_new_server();
    let port = port(&client);
    let from = |origin: &str| {
        let headers = [format!("Host: {}", client.host), format!("Origin: {origin}")];
        client.send("POST /api/read", &headers, JOB_FLAGS)
    };
    assert_eq!(from(&format!("http://127.0.0.1:{port}")).status, 200);
    assert_eq!(from(&format!("http://localhost:{port}")).status, 200);
    for origin in [
        "null".into(),
        "http://other.example".into(),
        "http://localhost:1".into(),
        format!("https://localhost:{port}"),
        format!("http://localhost:{port}.other.example"),
    ] {
        from(&origin).assert_refused(403, "Origin");
    }
}

#[test]
fn a_body_declared_too_large_is_refused_unread() {
    let client = Client::of_new_server();
    for route in ["read", "solve", "compare", "stop", "report"] {
        let mut socket = client.connect();
        let (host, length) = (&client.host, 64 * MIB + 1);
        let head = format!("Host: {host}\r\nContent-Length: {length}");
        write!(socket, "POST /api/{route} HTTP/1.1\r\n{head}\r\n\r\n").unwrap();
        Reply::from(socket).assert_refused(413, "64 MiB");
    }
}

#[test]
fn a_body_of_undeclared_length_is_held_to_the_limit() {
    let client = Client::of_new_server();
    let mut socket = client.connect();
    let head = format!("Host: {}\r\nTransfer-Encoding: chunked", client.host);
    write!(socket, "POST /api/read HTTP/1.1\r\n{head}\r\n\r\n{:x}\r\n", 65 * MIB).unwrap();
    socket.write_all(&vec![b' '; 64 * MIB + 1]).unwrap();
    Reply::from(socket).assert_refused(413, "64 MiB");
}

#[test]
fn a_body_at_the_limit_is_read() {
    let body = JOB_FLAGS.to_owned() + &" ".repeat(64 * MIB - JOB_FLAGS.len());
    assert_eq!(Client::of_new_server().post("read", body).status, 200);
}

#[test]
fn a_malformed_request_is_told_why() {
    let client = Client::of_new_server();
    client.post("read", "{").assert_refused(400, "line 1");
    client.post("read", r#"{"kref": "3"}"#).assert_refused(400, "kref");
    client.post("solve", "{}").assert_refused(400, "job");
    client.get("/api/solve").assert_refused(405, "POST");
    client.get("/../Cargo.toml").assert_refused(404, "nothing");
}
