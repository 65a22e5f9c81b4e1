fn main() {
    println!("cargo:rerun-if-changed=src");
    // WebAssembly has no C library, so tree-sitter brings the headers of a small one.
    let is_wasm = std::env::var("TARGET").is_ok_and(|target| target == "wasm32-unknown-unknown");
    let headers = std::env::var_os("DEP_TREE_SITTER_LANGUAGE_WASM_HEADERS").filter(|_| is_wasm);
    cc::Build::new()
        .std("c11")
        .include("src")
        .includes(headers)
        .warnings(false)
        .files(["src/parser.c", "src/scanner.c"])
        .compile("tree-sitter-cfg");
}
