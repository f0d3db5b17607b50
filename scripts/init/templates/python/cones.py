# {{greeting}}
GREETING = {"name": "my-code", "suites": ["cones"]}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example knows only cones that both pass through the origin.
    a, b = [int(c) for c in request["a"]], [int(c) for c in request["b"]]
    if a[9] != 0 or b[9] != 0:
        return {"skip": "not both through the origin"}
    return {"separate": False}
