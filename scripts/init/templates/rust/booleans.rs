// {{greeting}}
fn greeting() -> Value {
    json!({"name": "my-code", "suites": ["booleans"], "tolerance": 1e-6, "precision": "float64"})
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example knows only the volume of a combination of two spheres.
    use std::f64::consts::PI;
    let shape = &request["shape"];
    let (a, b) = (&shape["parts"][0], &shape["parts"][1]);
    if a["kind"] != "sphere" || b["kind"] != "sphere" || !shape["parts"][2].is_null() {
        return json!({"skip": "not two spheres"});
    }
    let (r, s) = (number(&a["radius"]), number(&b["radius"]));
    let d = length(minus(vector(&a["centre"]), vector(&b["centre"])));
    let [first, second] = [r, s].map(|radius| 4.0 / 3.0 * PI * radius.powi(3));
    let common = if d >= r + s {
        0.0
    } else if d <= (r - s).abs() {
        first.min(second)
    } else {
        PI * (r + s - d).powi(2) * (d * d + 2.0 * d * (r + s) - 3.0 * (r - s).powi(2)) / (12.0 * d)
    };
    let volume = match text(&shape["kind"]) {
        "union" => first + second - common,
        "intersection" => common,
        _ => first - common,
    };
    json!({"volume": volume.max(0.0)})
}
