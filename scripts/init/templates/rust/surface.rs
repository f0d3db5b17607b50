// {{greeting}}
fn greeting() -> Value {
    json!({"name": "my-code", "suites": ["surface"]})
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example knows only A x^2 + B y^2 + C z^2 + D, with no zero among A to D.
    // text(&a[i]) has all digits of a coefficient, for your crate of big integers; number(&a[i]) rounds it.
    let a = &request["a"];
    let squares = [0, 4, 7, 9].map(|i| sign(&a[i]));
    let products = [1, 2, 3, 5, 6, 8].map(|i| sign(&a[i]));
    if squares.contains(&0) || products != [0; 6] {
        return json!({"skip": "not a sum of three squares and a constant"});
    }
    // The type depends on how many of A, B and C differ from D in sign.
    match squares.iter().filter(|&&s| s != sign(&a[9])).count() {
        0 => json!({"type": "empty"}),
        1 => json!({"type": "hyperboloid-two-sheets"}),
        2 => json!({"type": "hyperboloid-one-sheet"}),
        _ => json!({"type": "ellipsoid"}),
    }
}
