// {{greeting}}
const Object GREETING = {
    {"name", "my-code"}, {"suites", List{"curves"}}, {"tolerance", 1e-6}, {"precision", "float64"}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example knows only a sphere and a plane.
  Object shapes;
  if (request.has("shapes"))
    for (const Json& shape : request["shapes"].items) shapes[shape["kind"].text] = shape;
  if (!shapes.count("sphere") || !shapes.count("plane")) return {{"skip", "not a sphere and a plane"}};
  const Json sphere = shapes["sphere"], plane = shapes["plane"];
  const Vector centre = sphere["centre"].vector(), axis = plane["axis"].vector();
  const double radius = sphere["radius"].number();
  const Vector normal = scaled(axis, 1 / length(axis));
  const double height = dot(minus(centre, plane["centre"].vector()), normal);
  const Vector foot = minus(centre, scaled(normal, height));
  const double gap = std::abs(height) - radius;
  if (gap > request["tolerance"].number() / 2) return {{"curves", List{}}};
  if (gap >= 0) return {{"curves", List{Object{{"kind", "point"}, {"at", foot}}}}};
  const double circleRadius = std::sqrt((radius - height) * (radius + height));
  const Object circle = {{"kind", "circle"}, {"centre", foot}, {"normal", normal}, {"radius", circleRadius}};
  return {{"curves", List{circle}}};
}
