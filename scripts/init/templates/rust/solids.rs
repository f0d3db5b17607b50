// {{greeting}}
fn greeting() -> Value {
    json!({"name": "my-code", "suites": ["solids"], "tolerance": 1e-6, "precision": "float64"})
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example knows only two spheres.
    let (a, b) = (&request["solids"][0], &request["solids"][1]);
    if a["kind"] != "sphere" || b["kind"] != "sphere" {
        return json!({"skip": "not two spheres"});
    }
    let between = length(minus(vector(&a["centre"]), vector(&b["centre"])));
    let distance = between - number(&a["radius"]) - number(&b["radius"]);
    json!({"overlap": distance <= 0.0, "distance": distance})
}
