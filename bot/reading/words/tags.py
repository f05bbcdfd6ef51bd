"""What a word can mean to the grammar. Every vocabulary files its spellings under these."""

from collections.abc import Mapping
from enum import StrEnum, auto


class Tag(StrEnum):
    # Each of these is a table of a vocabulary, whose keys are the values.
    MONTH = auto()  # "hijri-9"
    WEEKDAY = auto()  # 0 is Monday
    NUMBER = auto()
    ORDINAL = auto()
    DAYS = auto()  # days from today
    YEARS = auto()  # years from this one
    UNIT = auto()  # minute, hour, day, working_day, week, month, year
    DURATION = auto()  # an amount and its unit in one word: "2-day"
    LASTING = auto()  # a unit as an adjective: ۴۵ روزه
    FRACTION = auto()  # minutes to add to a spoken hour
    HALF_PAST = auto()  # the hour, in a word that means half past it: ڈیڑھ
    HALF_DAY = auto()  # am, noon, pm, night
    CALENDAR = auto()  # a calendar's key; "christian" is Julian or Gregorian, according to the date
    ERA = auto()  # the same, but written after a year; also "ad" and "bc"
    ROMAN = auto()  # kalends, nones, ides
    NUMERAL = auto()  # a Roman one
    OCCASION = auto()  # a named day's key
    WHICH_EID = auto()  # "the big one", wherever it stands
    TERM = auto()  # a customary length: iddah, fortieth
    PRAYER = auto()
    CONGREGATION = auto()  # one whose time the mosque sets: jumuah, tarawih, or any
    SCHOOL = auto()  # of law: jafari, hanafi, standard; or a method of prayer times
    SUN = auto()  # the further times of a day: ishraq, zawal...
    PHASE = auto()  # crescent, full, new, or any
    CHRONOLOGY = auto()
    METHOD = auto()  # a hand method to be explained
    REPEAT = auto()
    COMMAND = auto()  # a request that takes no details
    MOSQUE_ORDER = auto()  # the same, about the chat's mosque
    COURTESY = auto()  # greeting, thanks
    LANGUAGE = auto()
    SETTING = auto()  # of an order about settings; to all else, such a word is unknown
    COUNTRY = auto()
    CITY = auto()  # its English name, for a word that the city index alone would not settle: المدينة

    # The rest are the keys of a vocabulary's `[word]` table. First, what is being asked for:
    DATE = auto()
    CONVERT = auto()
    PRAYERS = auto()
    QIBLA = auto()
    MOON = auto()
    PAGE = auto()  # a calendar to look at
    TIMETABLE = auto()
    PDF = auto()
    ICS = auto()
    OCCASIONS = auto()
    HOLIDAY = auto()
    WEEKEND = auto()
    AGE = auto()
    BORN = auto()
    DIED = auto()
    ANNIVERSARY = auto()  # also a birthday
    TURN = auto()  # of an age
    EXPLAIN = auto()
    MOSQUE = auto()
    FAST = auto()
    EAT = auto()
    DAYTIME = auto()
    NIGHT = auto()  # of a Hijri date, the night before it
    EQUINOX = auto()
    HOME = auto()  # "I live in"
    STAYING = auto()  # before the place where somebody is for now: "just landed"
    STAYING_AFTER = auto()

    # Of reminders and settings:
    REMIND = auto()
    WAKE = auto()  # a reminder whose bare hour is in the morning
    STOP = auto()
    REVIEW = auto()  # of a reminder that is already set: to change it, or that it did not come
    SWITCH_ON = auto()
    EVERY = auto()
    EXCEPT = auto()
    ABOUT = auto()  # may stand beside a reminder's own words
    LEADS_TEXT = auto()  # all that follows it is a reminder's own words

    # Of jamaat times:
    ADHAN = auto()
    SERMON = auto()
    UNSURE = auto()  # "maybe", or a closing "right": what is stated is not to be saved
    HABITUAL = auto()  # a verb for what happens every time
    HELD = auto()  # a verb or an adverb that says no more than that a prayer takes place
    ONWARDS = auto()  # before or after a first day
    STRAIGHT = auto()  # "right after"
    INSTEAD_OF = auto()  # before the time that is replaced
    REPLACED = auto()  # after it

    # Of counting days:
    PLUS = auto()  # "add"
    MINUS = auto()
    WITHOUT = auto()  # before the days that are not counted
    WITHOUT_AFTER = auto()
    BOTH_ENDS = auto()  # "inclusive"
    SINCE_WITH_TO = auto()  # a verb that says "since" only before "to": صار لرمضان

    # Signs of a question:
    ASK = auto()  # "tell me", and the words under WHAT
    WHAT = auto()
    WHEN = auto()
    WHAT_TIME = auto()  # of the clock
    WHETHER = auto()  # opens or closes a question of yes or no
    TIME = auto()
    HOW_MANY = auto()
    UNTIL = auto()
    LEFT = auto()
    SINCE = auto()
    BETWEEN = auto()
    STARTS = auto()
    ENDS = auto()
    LAPSES = auto()  # of a prayer's time
    STILL = auto()  # "is there still time", "can I"
    YET = auto()  # "has it been called"
    LENGTH = auto()
    COMPARE = auto()  # longer, earlier
    WEEKDAY_NOUN = auto()  # "day of the week"
    SEEN = auto()
    DIRECTION = auto()
    DEGREES = auto()
    WHY = auto()
    MISMATCH = auto()  # "wrong", "a day off"

    # Links between the parts:
    AND = auto()
    OR = auto()
    NOT = auto()
    SORRY = auto()  # what follows takes back what came before
    OPENS = auto()  # a new clause: "so", "but"
    SPEAKER = auto()  # "I", "we": it opens one too, unless a verb or a question word leads up to it
    CLOSES = auto()  # a verb that ends its clause: هست, چندمه
    ALSO = auto()  # the last question is asked again, of something else: "too", چطور
    OF = auto()
    IN = auto()
    TO = auto()
    FROM = auto()
    IN_AFTER = auto()  # "in" as a postposition
    FROM_AFTER = auto()
    AT = auto()  # before an hour
    OCLOCK = auto()  # after an hour
    PAST_HOUR = auto()  # five "past" seven
    CLOCK_OF = auto()  # before a place whose clock is meant
    VILLAGE = auto()  # before or after a place's name
    HERE = auto()
    OWN_CLOCK = auto()  # "my time"
    THERE = auto()  # the place of the last answer
    NOW = auto()
    THIS = auto()
    THAT = auto()  # the day of the last answer
    NEXT = auto()
    PREVIOUS = auto()
    FINAL = auto()
    AFTER = auto()
    BEFORE = auto()
    ALL = auto()
    PAST = auto()
    PRESENT = auto()
    FUTURE = auto()
    NTH = auto()  # the ending of "9th"
    TEEN = auto()  # the ten that follows its unit: خمسة عشر
    RANK = auto()  # an ordinal that counts the weekday before it: الجمعة الأولى
    BIS = auto()  # the doubled Roman day of a leap year
    HONORIFIC = auto()  # may stand between a month and its year

    # Words that ask for nothing:
    POLITE = auto()  # greetings, "please", "for me": not part of a reminder's text either
    FILLER = auto()
    PERSONAL = auto()  # "my", "have", "happening": beside a bare day, the question is about someone's life
    TITLE = auto()  # makes the next word a person's name
    TITLE_AFTER = auto()
    PLAIN = auto()  # an everyday word, listed so that it is not taken for a city or a slip of the finger
    OFF_TOPIC = auto()  # speaks against the message being a request: money, sport, weather, rulings
    DOUBTFUL = auto()  # written as "?" after a spelling that is also a name or an everyday word


Senses = Mapping[Tag, tuple[str, ...]]
