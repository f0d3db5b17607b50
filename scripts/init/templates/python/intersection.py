# {{greeting}}
GREETING = {"name": "my-code", "suites": ["intersection"]}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example decides `empty` where the signs of the coefficients show it.
    a, b = [int(c) for c in request["a"]], [int(c) for c in request["b"]]
    squares, products = (0, 4, 7, 9), (1, 2, 3, 5, 6, 8)
    # If both lack the term x^2, both contain the point (1, 0, 0, 0). The same goes for y, z and w.
    if any(a[i] == 0 and b[i] == 0 for i in squares):
        return {"empty": False}
    # A sum of four squares with coefficients of one sign is zero at no point.
    for q in (a, b):
        if all(q[i] == 0 for i in products) and all(q[i] * q[0] > 0 for i in squares):
            return {"empty": True}
    return {"skip": "the signs do not decide it"}
