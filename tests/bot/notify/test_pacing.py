"""On an event loop whose time jumps to the next timer, so that minutes pass in milliseconds."""

import asyncio
import random
import selectors
from itertools import chain, count, pairwise, repeat

import pytest

from bot.notify import FREE, PAID_BROADCAST, Outcome, Pacer, Result


class JumpingSelector(selectors.DefaultSelector):
    now = 1000.0

    def select(self, timeout=None):
        self.now += timeout + 1e-7
        return []


def simulate(scenario):
    selector = JumpingSelector()
    loop = asyncio.SelectorEventLoop(selector)
    loop.time = lambda: selector.now
    with asyncio.Runner(loop_factory=lambda: loop) as runner:
        result = runner.run(scenario)
        selector.select = super(JumpingSelector, selector).select
    return result


def now():
    return asyncio.get_running_loop().time()


def most_within(seconds, instants):
    instants = sorted(instants)
    return next(n for n in count(1) if all(b - a >= seconds for a, b in zip(instants, instants[n:], strict=False)))


async def fan_out(pacer, size, delay_s=lambda: 0.02):
    arrivals = []

    async def request(turn):
        await asyncio.sleep(delay_s())
        arrivals.append(now())
        await asyncio.sleep(delay_s())
        turn.end()

    async with asyncio.TaskGroup() as requests:
        chat_ids = list(range(1000, 1000 + size))
        while chat_ids:
            for turn in await pacer.spare_turns(len(chat_ids)):
                turn.begin(chat_ids.pop())
                requests.create_task(request(turn))
    return arrivals


async def notice(pacer, chat_id):
    while chat_id in pacer.resting():
        if chat_id in pacer.contested():
            pacer.keep_for_notice(chat_id)
        await asyncio.sleep(0.05)
    (turn,) = await pacer.spare_turns(1)
    turn.begin(chat_id)
    turn.end()
    return now()


async def reply(pacer, chat_id, after_s=0):
    await asyncio.sleep(after_s)
    async with pacer.turn(chat_id):
        return now()


@pytest.mark.parametrize(("limits", "size"), [(FREE, 900), (PAID_BROADCAST, 3000)])
def test_a_fan_out_nears_the_limit_and_never_passes_it(limits, size):
    chance = random.Random(1)
    arrivals = simulate(fan_out(Pacer(limits), size, lambda: chance.uniform(0.04, 0.06)))
    assert most_within(1, arrivals) == limits.per_second
    assert size / (arrivals[-1] - arrivals[0]) >= 0.95 * limits.per_second


@pytest.mark.parametrize(("claim_s", "share"), [(0.02, 0.985), (0.001, 0.985), (0.04, 0.965)])
def test_turns_taken_ahead_hide_the_claim_and_never_pass_the_limit(claim_s, share):
    arrivals = []

    async def request(turn, chat_id):
        await turn.come()
        turn.begin(chat_id)
        arrivals.append(now())
        await asyncio.sleep(0.05)
        turn.end()

    async def scenario(pacer):
        async with asyncio.TaskGroup() as requests:
            chat_ids = count(1000)
            while len(arrivals) < 900:
                turns = await pacer.spare_turns(FREE.in_flight, ahead_s=0.02)
                await asyncio.sleep(claim_s)
                for turn in turns:
                    requests.create_task(request(turn, next(chat_ids)))

    simulate(scenario(Pacer()))
    assert most_within(1, arrivals) == FREE.per_second
    assert 810 / (arrivals[870] - arrivals[60]) >= share * FREE.per_second


def test_requests_that_stall_on_the_way_do_not_pile_up_past_the_limit():
    chance = random.Random(1)
    arrivals = simulate(fan_out(Pacer(), 900, lambda: 0.7 if chance.random() < 0.05 else 0.02))
    assert most_within(1, arrivals) <= 30


def test_a_spell_of_slow_departures_is_not_taken_for_a_longer_round_trip():
    delays_s = chain([0.025] * 100, [0.3] * 1500, repeat(0.025))

    async def request(turn, outward_s):
        await asyncio.sleep(outward_s)
        arrived = now()
        await asyncio.sleep(0.025)
        turn.end()
        return arrived

    async def scenario(pacer):
        requests = []
        while len(requests) < 4000:
            for turn in await pacer.spare_turns(100):
                turn.begin(len(requests) + 1)
                requests.append(asyncio.create_task(request(turn, next(delays_s))))
        return await asyncio.gather(*requests)

    assert most_within(1, simulate(scenario(Pacer(PAID_BROADCAST)))) <= 1000


def test_replies_go_ahead_of_a_fan_out_and_count_towards_the_limit():
    async def scenario(pacer):
        asks = [reply(pacer, number + 1, after_s=number * 0.23) for number in range(40)]
        return now(), *await asyncio.gather(fan_out(pacer, 400, lambda: 0), *asks)

    began, arrivals, *replies = simulate(scenario(Pacer()))
    assert max(at - began - number * 0.23 for number, at in enumerate(replies)) < 0.15
    assert most_within(1, arrivals + replies) == 30


def test_a_private_chat_gets_a_short_burst_then_one_a_second_and_delays_no_other():
    async def scenario(pacer):
        return await asyncio.gather(*(reply(pacer, 1) for _ in range(10)), reply(pacer, 2))

    *own, other = simulate(scenario(Pacer()))
    own.sort()
    assert own[2] - own[0] < 0.1
    assert min(b - a for a, b in pairwise(own[2:])) >= 1
    assert other - own[0] < 0.1


def test_a_group_gets_twenty_a_minute_and_replies_leave_room_for_notices():
    async def notices(pacer):
        await asyncio.sleep(45)
        return [await notice(pacer, -1) for _ in range(20)]

    async def replies(pacer):
        return [await reply(pacer, -1) for _ in range(50)]

    async def scenario(pacer):
        return now(), *await asyncio.gather(notices(pacer), replies(pacer))

    began, sent, answered = simulate(scenario(Pacer()))
    assert sent[1] - began < 47
    assert most_within(60, sent + answered) == 20


@pytest.mark.parametrize("chat_id", [1, -1])
def test_a_notice_goes_before_the_replies_that_wait_in_its_chat(chat_id):
    async def scenario(pacer):
        replies = [asyncio.create_task(reply(pacer, chat_id)) for _ in range(15)]
        await asyncio.sleep(5)
        due, sent = now(), await notice(pacer, chat_id)
        return sent - due, max(await asyncio.gather(*replies)) - sent

    late_s, replies_after_s = simulate(scenario(Pacer()))
    assert late_s < 1.2
    assert 5 < replies_after_s < 10


def test_a_turn_kept_for_a_notice_that_never_comes_goes_back_to_replies():
    async def scenario(pacer):
        pacer.flooded(10, -1)
        pacer.keep_for_notice(-1)
        return -now() + await reply(pacer, -1)

    assert 10 < simulate(scenario(Pacer())) < 13


@pytest.mark.parametrize(
    ("refused", "paused_s"),
    [
        ({-1: 900}, 0),
        ({-1: 900, -2: 900}, 0),
        ({-1: 900, -2: 900, 5: None, -3: 900}, 0),
        ({-1: 900, -2: 7, -3: 900}, 7),
        ({-1: 900, -2: 900, -3: 900}, 30),
        ({5: 900}, 900),
    ],
)
def test_which_429s_pause_everything(refused, paused_s, caplog):
    async def scenario(pacer):
        for chat_id, retry_after_s in refused.items():
            pacer.learn(
                chat_id, now(), Outcome(Result.FLOODED, retry_after_s) if retry_after_s else Outcome(Result.SENT)
            )
        return now(), await reply(pacer, 99), await reply(pacer, next(iter(refused)))

    began, other, own = simulate(scenario(Pacer()))
    assert (round(other - began), round(own - began)) == (paused_s, 900)
    assert "429" in caplog.text


def test_each_relapse_waits_longer_for_its_probe():
    async def scenario(pacer):
        tries = []
        while len(tries) < 6:
            if await pacer.line.is_clear():
                tries.append(now())
                pacer.learn(1, now(), Outcome(Result.UNKNOWN))
            await asyncio.sleep(0.01)
        return [round(later - first) for first, later in pairwise(tries)]

    assert simulate(scenario(Pacer())) == [0, 2, 4, 8, 8]


def test_notices_leave_a_group_room_for_replies():
    async def scenario(pacer):
        began, notices = now(), 0
        while now() < began + 40:
            if -1 not in pacer.resting():
                (turn,) = await pacer.spare_turns(1)
                turn.begin(-1)
                turn.end()
                notices += 1
            await asyncio.sleep(0.1)
        return notices, now(), await reply(pacer, -1)

    notices, asked, answered = simulate(scenario(Pacer()))
    assert notices == 16
    assert answered - asked < 0.1


def test_a_429_holds_back_everything_though_requests_in_flight_finish():
    async def scenario(pacer):
        async with pacer.turn(1):
            pacer.flooded(7)
            pacer.flooded(2)
        return now(), *await asyncio.gather(reply(pacer, 2), reply(pacer, None), fan_out(pacer, 1))

    began, message, callback_answer, (notice,) = simulate(scenario(Pacer()))
    assert all(6.99 < at - began < 7.1 for at in (message, callback_answer, notice))


def test_cancelled_replies_and_unused_turns_cost_nothing():
    async def scenario(pacer):
        began = now()
        pacer.pause(1)
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(reply(pacer, 1), 0.5)
        for _ in range(100):
            (await pacer.spare_turns(1))[0].give_back()
        return now() - began

    assert simulate(scenario(Pacer())) < 1.1


@pytest.mark.parametrize("processes", [2, 4, 7])
def test_the_parts_of_several_processes_add_up_to_the_limit(processes):
    async def scenario():
        pacers = [Pacer() for _ in range(processes)]
        for position, pacer in enumerate(pacers):
            pacer.share(position, processes)
        return [at for part in await asyncio.gather(*(fan_out(pacer, 50) for pacer in pacers)) for at in part]

    assert most_within(1, simulate(scenario())) == 30
