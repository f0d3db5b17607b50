// {{greeting}}
fn greeting() -> Value {
    json!({"name": "my-code", "suites": ["intersection"]})
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example decides `empty` where the signs of the coefficients show it.
    // text(&a[i]) has all digits of a coefficient, for your crate of big integers; number(&a[i]) rounds it.
    let (a, b) = (&request["a"], &request["b"]);
    let (squares, products) = ([0, 4, 7, 9], [1, 2, 3, 5, 6, 8]);
    // If both lack the term x^2, both contain the point (1, 0, 0, 0). The same goes for y, z and w.
    if squares.iter().any(|i| sign(&a[i]) == 0 && sign(&b[i]) == 0) {
        return json!({"empty": false});
    }
    // A sum of four squares with coefficients of one sign is zero at no point.
    for q in [a, b] {
        let is_diagonal = products.iter().all(|i| sign(&q[i]) == 0);
        if is_diagonal && squares.iter().all(|i| sign(&q[i]) * sign(&q[0]) > 0) {
            return json!({"empty": true});
        }
    }
    json!({"skip": "the signs do not decide it"})
}
