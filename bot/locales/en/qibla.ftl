qibla-heading = Qibla from { $city }: { $point }, { $bearing } from north
qibla-north = north
qibla-south = south
qibla-east = east
qibla-west = west
qibla-turn = That is { $angle } { $toward } of due { $side }.
qibla-due = That is due { $point }.
qibla-compass = On a compass: { $bearing }, since the needle points { $declination } { $side } of true north here.
qibla-no-compass = I have no reliable compass bearing for this place and date.
qibla-distance = Distance to the Kaaba: { $km } km
qibla-by-sun = At { $time } { $day }, face the Sun and you face the qibla.
qibla-by-shadow = At { $time } { $day }, your shadow points to the qibla.
qibla-no-cue = Neither the Sun nor a shadow lines up with the qibla { $day }.
qibla-near = Here the bearing changes quickly from one district to the next, so take it as a rough guide.
qibla-footer = This is the shortest way over the globe from { $place }, measured clockwise from true north.
qibla-at-kaaba =
    In Makkah, face the Kaaba itself.
    This close to al-Masjid al-Haram, the bearing differs from street to street.
qibla-at-antipode =
    From here, every direction leads to the Kaaba.
    This point is opposite it on the globe, so all ways are equally long.
qibla-on = on { $date }
qibla-from-south = As Iranian tables give it: { $angle } from south towards west.
qibla-north_east = north-east
qibla-south_east = south-east
qibla-south_west = south-west
qibla-north_west = north-west
qibla-needle = A magnetic compass is off here: with one, face { $bearing }.
qibla-more = More detail
