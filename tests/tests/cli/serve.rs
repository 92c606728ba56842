use std::io::{Read, Write};
use std::net::TcpStream;

use cutplan_tests::Scratch;

#[test]
fn the_first_line_is_the_address_of_the_page() {
    let scratch = Scratch::default();
    let mut server = scratch.start("cutplan serve --port 0 --no-open");
    let url = server.first_line();
    let address = url.strip_prefix("http://").unwrap().trim_end_matches('/');

    let mut stream = TcpStream::connect(address).unwrap();
    let request = format!("GET / HTTP/1.1\r\nHost: {address}\r\nConnection: close\r\n\r\n");
    stream.write_all(request.as_bytes()).unwrap();
    let mut answer = String::new();
    stream.read_to_string(&mut answer).unwrap();
    assert!(answer.starts_with("HTTP/1.1 200") && answer.contains("<html"), "{answer}");

    let port = address.rsplit(':').next().unwrap();
    scratch.run(&format!("cutplan serve --port {port} --no-open")).exits(2).says(port);
}

#[test]
fn the_address_carries_the_language() {
    let scratch = Scratch::default();
    let url = scratch.start("cutplan serve --port 0 --no-open --lang ZH").first_line();
    assert!(url.ends_with("/?lang=zh"), "{url}");
    scratch.run("cutplan serve --port 0 --no-open --lang fr").exits(2).says("en, zh");
}
