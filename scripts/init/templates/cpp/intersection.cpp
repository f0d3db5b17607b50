// {{greeting}}
const Object GREETING = {{"name", "my-code"}, {"suites", List{"intersection"}}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example decides `empty` where the signs of the coefficients show it.
  // All digits of a coefficient are in a[i].text, for your library of big integers; a[i].number() rounds it.
  const Json a = request["a"], b = request["b"];
  const std::vector<size_t> squares = {0, 4, 7, 9}, products = {1, 2, 3, 5, 6, 8};
  // If both lack the term x^2, both contain the point (1, 0, 0, 0). The same goes for y, z and w.
  for (const size_t i : squares)
    if (a[i].sign() == 0 && b[i].sign() == 0) return {{"empty", false}};
  // A sum of four squares with coefficients of one sign is zero at no point.
  for (const Json& q : {a, b}) {
    bool isDefinite = true;
    for (const size_t i : products) isDefinite &= q[i].sign() == 0;
    for (const size_t i : squares) isDefinite &= q[i].sign() * q[0].sign() > 0;
    if (isDefinite) return {{"empty", true}};
  }
  return {{"skip", "the signs do not decide it"}};
}
