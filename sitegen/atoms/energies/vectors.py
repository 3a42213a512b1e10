"""Linear algebra on sparse vectors of integers, where only the direction of a vector matters."""

from collections.abc import Callable, Iterable
from math import gcd

Vector = dict[int, int]


def combine(a: int, x: Vector, b: int, y: Vector) -> Vector:
    """a·x + b·y"""
    result = {key: a * value for key, value in x.items()} if a else {}
    for key, value in y.items():
        if total := result.get(key, 0) + b * value:
            result[key] = total
        else:
            result.pop(key, None)
    return result


def primitive(vector: Vector) -> Vector:
    """The same direction in the smallest integers."""
    divisor = gcd(*vector.values())
    return {key: value // divisor for key, value in vector.items() if value}


def kernel(basis: Iterable[Vector], operator: Callable[[Vector], Vector]) -> list[Vector]:
    """A basis of those combinations that a linear operator sends to zero.

    >>> kernel([{0: 1}, {1: 1}], lambda v: {7: 2 * v.get(0, 0) + 4 * v.get(1, 0)})
    [{1: 1, 0: -2}]
    """
    pivots: dict[int, tuple[Vector, Vector]] = {}
    found = []
    for vector in basis:
        image = {key: value for key, value in operator(vector).items() if value}
        while image and (lead := max(image)) in pivots:
            pivot_image, pivot_vector = pivots[lead]
            divisor = gcd(pivot_image[lead], image[lead])
            a, b = pivot_image[lead] // divisor, -image[lead] // divisor
            image, vector = combine(a, image, b, pivot_image), combine(a, vector, b, pivot_vector)
        if image:
            pivots[lead] = image, vector
        else:
            found.append(primitive(vector))
    return found
