age-ask = ما تاريخ الميلاد؟ اكتب اليوم والشهر والسنة.
age-not-born = لم يأتِ { $date } بعد، فلا عمر يُحسب منه.
age-in-calendar = { $span } (بالتقويم { $calendar })
age-from-to = من { $first } إلى { $last }.
age-from-first-day = لم يُذكر اليوم، فحسبت من أول ذلك الشهر أو تلك السنة.
age-either = { $least } أو { $most }
