def test_the_first_releases_buttons_still_work(lahori):
    lahori.say("/settings hours 24")
    saved = lahori.send(button="match_mosque;Wj2461414;Tsave;A--8A----5z8c----")
    assert saved.startswith("Saved") and all(clock in saved for clock in ("05:40", "15:45", "17:16"))
    assert "fajr 5:40" in lahori.send(button="match_mosque")
