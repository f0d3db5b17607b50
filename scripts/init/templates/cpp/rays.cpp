// {{greeting}}
const Object GREETING = {{"name", "my-code"},
                         {"suites", List{"rays"}},
                         {"tolerance", 1e-6},
                         {"precision", "float64"},
                         {"fromInside", "exit"}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example knows only a sphere.
  const Json shape = request["shape"];
  if (shape["kind"].text != "sphere") return {{"skip", "not a sphere"}};
  const double radius = shape["radius"].number();
  const Vector offset = minus(shape["centre"].vector(), request["origin"].vector());
  const Vector direction = request["direction"].vector();
  const Vector unit = scaled(direction, 1 / length(direction));
  // The ray's line is closest to the centre, `across` from it, at the length `along` from the origin.
  const double along = dot(offset, unit);
  const double across = length(minus(offset, scaled(unit, along)));
  if (across > radius) return {{"hit", false}};
  const double halfChord = std::sqrt((radius - across) * (radius + across));
  const double first = along >= halfChord ? along - halfChord : along + halfChord;
  if (first < 0) return {{"hit", false}};
  return {{"hit", true}, {"t", first / length(direction)}};
}
