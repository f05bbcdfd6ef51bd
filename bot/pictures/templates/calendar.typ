#import "style.typ": *
#show: picture

#let rose = rgb("#f9dcd7")
#let red = rgb("#b3261e")

// A long name takes two lines, since on one it would be too small to read.
#let month-name(name) = layout(room => {
  set text(13.5pt)
  if data.nastaliq or measure(name).width < 1.3 * room.width { fitted(name) } else {
    text(10.5pt, top-edge: 0.9em, bottom-edge: -0.25em, name)
  }
})

#let day(cell) = if cell != none {
  let fill = if cell.today { green } else if cell.holiday { rose } else if cell.occasion { sand } else if cell.weekend { mint } else { white }
  let (main, second) = if cell.today { (white, gold.lighten(45%)) } else { (if cell.holiday { red } else { ink }, rust) }
  let edge = if cell.holiday { 1.5pt + red } else if cell.occasion { 1.5pt + gold } else { 0.5pt + fill.darken(10%) }
  block(width: 100%, height: 70pt, radius: 9pt, fill: fill, stroke: edge, inset: (x: 3pt), {
    place(center + top, dy: 12pt, figure(cell.day, size: 27pt, weight: "semibold", fill: main))
    place(center + horizon, dy: 17pt, if cell.second.clusters().len() <= 2 {
      figure(cell.second, size: 16pt, fill: second)
    } else {
      month-name(text(second, weight: "bold", cell.second))
    })
  })
}

#header()
#pad(x: 14pt, top: 6pt, bottom: 8pt, grid(
  columns: (1fr,) * 7, gutter: 4pt, align: center + horizon,
  ..data.weekdays.map(name => pad(y: 3pt, fitted(text(15pt, green, weight: "bold", name)))),
  ..data.cells.map(day),
))
#if data.occasions != () {
  let widest = if data.occasions.any(row => "–" in row.first()) { 58pt } else { 34pt }
  pad(x: margin, bottom: 4pt, grid(
    columns: (auto, 1fr), column-gutter: 10pt, row-gutter: 3pt, align: start + horizon,
    ..data.occasions.map(((number, name, holiday)) => (
      block(
        width: widest, height: 25pt, radius: 6pt, fill: if holiday { rose } else { sand }, stroke: 1pt + if holiday { red } else { gold },
        align(center + horizon, stack(dir: if data.language == "en" { ltr } else { rtl }, ..number.split("–").intersperse("–").map(part => figure(part, weight: "semibold")))),
      ),
      text(17pt, name),
    )).flatten(),
  ))
}
#footer()
