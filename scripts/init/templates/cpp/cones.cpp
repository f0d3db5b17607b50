// {{greeting}}
const Object GREETING = {{"name", "my-code"}, {"suites", List{"cones"}}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example knows only cones that both pass through the origin.
  // All digits of a coefficient are in a[i].text, for your library of big integers; a[i].number() rounds it.
  const Json a = request["a"], b = request["b"];
  if (a[9].sign() != 0 || b[9].sign() != 0) return {{"skip", "not both through the origin"}};
  return {{"separate", false}};
}
