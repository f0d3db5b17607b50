// The text with which the gallery opens.

export const INTRODUCTION = `<!-- Written by \`npm run gallery\`. To change this page, edit scripts/dev/gallery. -->

# The 58 ways in which two quadrics meet

Two [quadrics](glossary.md#quadric) usually meet in a curve of degree 4, called a quartic. In special positions the curve
crosses itself, splits into lines and conics, or shrinks to a point. This page shows every type that the command
\`classify\` and the suite [\`intersection\`](suites/intersection.md) tell apart.

## How to read an entry

**The picture** shows the example that is printed beside it, cut off by a ball. The first surface is blue, the second is
yellow, and what they share is red. To turn the pictures, run \`npx quadric-oracle types --plot types.html\` and open that
file. To change an example's numbers and watch its type change, use \`npx quadric-oracle playground\`.

**The number and the id** never change, so a program may reply with either. The words below them describe the real
points of the intersection. The types are projective, which means that points at infinity count like any others. Every
example here is chosen so that no part of its intersection lies wholly at infinity.

| Term | Meaning |
|---|---|
| conic | An ellipse, a parabola or a hyperbola. A projective type does not tell them apart. |
| imaginary | A part that exists only over the complex numbers. At most isolated points of it are real. |
| double, triple, quadruple | A part that counts several times, usually because the surfaces are tangent along it. It is drawn as one curve, and a small move splits it or makes it vanish. |
| crunode, acnode | A point where a curve crosses itself, and an isolated point of a curve. |
| null-homotopic loop | A loop that can be shrunk to a point in projective space, as a circle can and a line cannot. |
| affinely finite | Some plane misses the curve, so a projective map can make the curve bounded. The opposite is "met by every plane". |
| inertia (3,1) | The quadric's 4×4 matrix has three eigenvalues of one sign and one of the other. |

**The Segre symbol** describes the pair over the complex numbers. Write the two quadrics as symmetric 4×4 matrices A and
B. All their combinations λA − B contain the same curve, and together they are called the *pencil*. The determinant of
λA − B has four roots λ, and the symbol lists the sizes of the Jordan blocks at those roots. So \`[1111]\` means four
simple roots, and \`[211]\` means that two have merged, which gives the curve a node. Parentheses join several blocks at one
root: in \`[(11)11]\`, the member at the double root is a pair of planes, so the curve is two conics.

**The signature sequence** adds what is real. It follows the eigenvalues of λA − B as λ increases. A bare number counts
the positive eigenvalues between two real roots. A pair counts the positive and the negative ones at a root, in as many
parentheses as the root's multiplicity. So \`(1,(1,2),2,(2,1),3)\` has two simple real roots, at which the number of positive
eigenvalues goes from 1 to 2 and then to 3. Another choice of A and B from the same pencil rotates, reverses or negates the
sequence, so we print the form that is listed by Tu, Wang, Mourrain and Wang, "Using signature sequences to classify
intersection curves of two quadrics" (2009). A few types share a sequence, and then their Segre symbols differ.

**Types 36 to 58 have no signature sequence** in that paper's sense. In a *singular* pencil the determinant is zero for
every λ, so there are no separate roots to list. In a *coincident* pencil there is only one quadric. The Segre symbol of
these types describes what is left once the variables that neither quadric needs are taken out, and \`{3}\` is a block of
size 3 that is singular for every λ. Our classifier [extends the sequence](methods/intersection.md#the-method-tu) to them, and
\`classify --explain\` prints that extension.

[Types](reference/types.md) lists the fields that the library gives for each type.`;
