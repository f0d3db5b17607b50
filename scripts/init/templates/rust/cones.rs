// {{greeting}}
fn greeting() -> Value {
    json!({"name": "my-code", "suites": ["cones"]})
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example knows only cones that both pass through the origin.
    // text(&a[i]) has all digits of a coefficient, for your crate of big integers; number(&a[i]) rounds it.
    let (a, b) = (&request["a"], &request["b"]);
    if sign(&a[9]) != 0 || sign(&b[9]) != 0 {
        return json!({"skip": "not both through the origin"});
    }
    json!({"separate": false})
}
