// {{greeting}}
fn greeting() -> Value {
    json!({"name": "my-code", "suites": ["contact"]})
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example knows only a sphere and a plane that are not close to touching.
    let (sphere, plane) = (&request["shapes"][0], &request["shapes"][1]);
    let radii = &sphere["radii"];
    if plane["kind"] != "plane" || radii.is_null() || radii[0] != radii[1] || radii[0] != radii[2] {
        return json!({"skip": "not a sphere and a plane"});
    }
    let [centre, point, axis] = [&sphere["centre"], &plane["centre"], &plane["axis"]].map(vector);
    let radius = number(&radii[0]);
    let height = dot(minus(centre, point), axis) / length(axis);
    let gap = height.abs() - radius;
    // Rounding changes the gap by far less than this margin, so beyond it the gap has the right sign.
    let margin = 1e-12 * (length(centre) + length(point) + radius);
    if gap < -margin {
        json!({"contact": "transversal", "side": "both"})
    } else if gap > margin {
        json!({"contact": "none", "side": if height > 0.0 { "positive" } else { "negative" }})
    } else {
        json!({"skip": "too close to touching for doubles"})
    }
}
