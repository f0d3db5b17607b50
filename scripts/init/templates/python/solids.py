# {{greeting}}
GREETING = {"name": "my-code", "suites": ["solids"], "tolerance": 1e-6, "precision": "float64"}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example knows only two spheres.
    a, b = request["solids"]
    if a["kind"] != "sphere" or b["kind"] != "sphere":
        return {"skip": "not two spheres"}
    distance = math.dist(a["centre"], b["centre"]) - a["radius"] - b["radius"]
    return {"overlap": distance <= 0, "distance": distance}
