// {{greeting}}
fn greeting() -> Value {
    json!({
        "name": "my-code",
        "suites": ["rays"],
        "tolerance": 1e-6,
        "precision": "float64",
        "fromInside": "exit",
    })
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example knows only a sphere.
    let shape = &request["shape"];
    if shape["kind"] != "sphere" {
        return json!({"skip": "not a sphere"});
    }
    let radius = number(&shape["radius"]);
    let offset = minus(vector(&shape["centre"]), vector(&request["origin"]));
    let direction = vector(&request["direction"]);
    let unit = scaled(direction, 1.0 / length(direction));
    // The ray's line is closest to the centre, `across` from it, at the length `along` from the origin.
    let along = dot(offset, unit);
    let across = length(minus(offset, scaled(unit, along)));
    if across > radius {
        return json!({"hit": false});
    }
    let half_chord = ((radius - across) * (radius + across)).sqrt();
    let crossings = [along - half_chord, along + half_chord];
    match crossings.into_iter().find(|&crossing| crossing >= 0.0) {
        Some(first) => json!({"hit": true, "t": first / length(direction)}),
        None => json!({"hit": false}),
    }
}
