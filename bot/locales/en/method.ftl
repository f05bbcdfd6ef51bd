method-unmeasured = { $method }, not checked against an official table here
method-abroad = Calculated by the formula of { $method }. An official table for this place may differ, even by a lot.
