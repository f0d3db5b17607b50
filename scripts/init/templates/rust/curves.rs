// {{greeting}}
fn greeting() -> Value {
    json!({"name": "my-code", "suites": ["curves"], "tolerance": 1e-6, "precision": "float64"})
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example knows only a sphere and a plane.
    let shapes = [&request["shapes"][0], &request["shapes"][1]];
    let of_kind = |kind: &str| shapes.into_iter().find(|shape| shape["kind"] == kind);
    let (sphere, plane) = match (of_kind("sphere"), of_kind("plane")) {
        (Some(sphere), Some(plane)) => (sphere, plane),
        _ => return json!({"skip": "not a sphere and a plane"}),
    };
    let (centre, axis) = (vector(&sphere["centre"]), vector(&plane["axis"]));
    let radius = number(&sphere["radius"]);
    let normal = scaled(axis, 1.0 / length(axis));
    let height = dot(minus(centre, vector(&plane["centre"])), normal);
    let foot = minus(centre, scaled(normal, height));
    let gap = height.abs() - radius;
    if gap > number(&request["tolerance"]) / 2.0 {
        return json!({"curves": []});
    }
    if gap >= 0.0 {
        return json!({"curves": [{"kind": "point", "at": foot}]});
    }
    let circle_radius = ((radius - height) * (radius + height)).sqrt();
    json!({"curves": [{"kind": "circle", "centre": foot, "normal": normal, "radius": circle_radius}]})
}
