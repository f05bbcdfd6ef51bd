"""A place in a few bytes: a city's id, or coordinates to about a kilometre."""

from engine.places import Place, city, place_at


def write_place(place: Place) -> str:
    known = city(place.city_id) if place.city_id else None
    return str(place.city_id) if known == place else f"{place.lat:.2f},{place.lon:.2f}"


def read_place(text: str) -> Place:
    """Raises `ValueError` or `OverflowError` for what `write_place` could not have written."""
    lat, comma, lon = text.partition(",")
    place = place_at(float(lat), float(lon)) if comma else city(int(text))
    if place is None:
        raise ValueError(text)
    return place
