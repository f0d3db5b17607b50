// {{greeting}}
fn greeting() -> Value {
    json!({"name": "my-code", "suites": ["motion"], "tolerance": 1e-6, "precision": "float64"})
}

// {{fields}}
fn answer(request: &Value) -> Value {
    // FILL IN: call your code here. This example knows only two spheres.
    let (a, b) = (&request["solids"][0], &request["solids"][1]);
    if a["kind"] != "sphere" || b["kind"] != "sphere" {
        return json!({"skip": "not two spheres"});
    }
    let reach = number(&a["radius"]) + number(&b["radius"]);
    let offset = minus(vector(&a["centre"]), vector(&b["centre"]));
    if length(offset) <= reach {
        return json!({"hit": true, "time": 0});
    }
    let velocity = vector(&request["velocity"]);
    let speed = length(velocity);
    if speed == 0.0 {
        return json!({"hit": false});
    }
    // The centres are closest, `across` apart, when the second has travelled the length `along`.
    let unit = scaled(velocity, 1.0 / speed);
    let along = dot(offset, unit);
    let across = length(minus(offset, scaled(unit, along)));
    if along <= 0.0 || across > reach {
        return json!({"hit": false});
    }
    let time = (along - ((reach - across) * (reach + across)).sqrt()) / speed;
    if time > 1.0 {
        return json!({"hit": false});
    }
    json!({"hit": true, "time": time.max(0.0)})
}
