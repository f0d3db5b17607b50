# {{greeting}}
GREETING = {"name": "my-code", "suites": ["motion"], "tolerance": 1e-6, "precision": "float64"}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example knows only two spheres.
    a, b = request["solids"]
    if a["kind"] != "sphere" or b["kind"] != "sphere":
        return {"skip": "not two spheres"}
    reach = a["radius"] + b["radius"]
    offset = [p - q for p, q in zip(a["centre"], b["centre"])]
    if math.hypot(*offset) <= reach:
        return {"hit": True, "time": 0}
    speed = math.hypot(*request["velocity"])
    if speed == 0:
        return {"hit": False}
    # The centres are closest, `across` apart, when the second has travelled the length `along`.
    unit = [v / speed for v in request["velocity"]]
    along = sum(o * u for o, u in zip(offset, unit))
    across = math.dist(offset, [along * u for u in unit])
    if along <= 0 or across > reach:
        return {"hit": False}
    time = (along - math.sqrt((reach - across) * (reach + across))) / speed
    return {"hit": True, "time": max(time, 0)} if time <= 1 else {"hit": False}
