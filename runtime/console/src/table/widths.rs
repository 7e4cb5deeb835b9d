//! How wide each column of a table is.

use tuirun_value::Result;

use super::grid::Grid;
use crate::padding::Padded;
use crate::{Measurement, Renderable};

impl Grid<'_> {
    /// Each column's width, with its padding: what its cells want, then shares for columns with a
    /// ratio, then less if the table is too wide, or more if it should be wider.
    pub fn column_widths(&self) -> Result<Vec<usize>> {
        let table = self.table;
        let room = table.width.map_or(self.options.width, usize::from);
        let room = room.saturating_sub(self.border_width());
        let expands = table.expand || table.width.is_some();
        let wanted = self.measure_columns(|_| room)?;
        let mut widths: Vec<usize> = wanted.iter().map(|it| it.maximum.max(1)).collect();
        if expands {
            self.apply_ratios(&mut widths, &wanted, room);
        }
        let mut total: usize = widths.iter().sum();
        if total > room {
            self.shrink(&mut widths, room);
            total = widths.iter().sum();
            widths = self.measure_columns(|x| widths[x])?.iter().map(|it| it.maximum).collect();
        }
        let goal = match table.min_width.map(usize::from) {
            Some(least) if !expands => least.saturating_sub(self.border_width()).min(room),
            _ if expands => room,
            _ => 0,
        };
        let extra = share(goal.saturating_sub(total), widths.iter().map(|width| (*width, 0)));
        Ok(widths.iter().zip(extra).map(|(width, extra)| width + extra).collect())
    }

    /// What each column wants, given the most cells that it may have.
    pub fn measure_columns(&self, room: impl Fn(usize) -> usize) -> Result<Vec<Measurement>> {
        (0..self.columns.len()).map(|x| self.measure_column(x, room(x))).collect()
    }

    fn measure_column(&self, x: usize, room: usize) -> Result<Measurement> {
        let column = &self.columns[x];
        let padded = |width: u16| usize::from(width) + self.padding_allowance(x);
        if room == 0 {
            return Ok(Measurement::default());
        }
        if let Some(width) = column.width {
            return Ok(Measurement::exactly(padded(width)).at_most(room));
        }
        let (options, padding) = (self.options.with_width(room), self.padding(x, 0));
        let mut all =
            if self.height() == 0 { Measurement::new(1, room) } else { Default::default() };
        for line in self.lines() {
            let cell = self.cell(line, x);
            all = all.union(match self.simple_text(cell) {
                Some(text) if text.len() + padding.width() <= all.minimum => continue,
                Some(text) => {
                    let longest_word = text.split(' ').map(str::len).max().unwrap_or(0);
                    Measurement::new(longest_word, text.len()).plus(padding.width())
                }
                None => Padded(cell, padding).measure(&options)?,
            });
        }
        let all = all.at_most(room).at_least(column.min_width.map_or(0, padded));
        Ok(all.at_most(column.max_width.map_or(usize::MAX, padded)))
    }

    /// Shares what the other columns leave among those that have a ratio.
    fn apply_ratios(&self, widths: &mut [usize], wanted: &[Measurement], room: usize) {
        let (flexible, fixed): (Vec<usize>, Vec<usize>) =
            (0..widths.len()).partition(|x| self.columns[*x].ratio.is_some());
        let claims = flexible.iter().map(|x| {
            let column = &self.columns[*x];
            let least = usize::from(column.width.unwrap_or(1).max(1)) + self.padding_allowance(*x);
            (usize::from(column.ratio.unwrap_or(0)), least)
        });
        if claims.clone().any(|(ratio, _)| ratio > 0) {
            let spare = room.saturating_sub(fixed.iter().map(|x| wanted[*x].maximum).sum());
            flexible.iter().zip(share(spare, claims)).for_each(|(x, width)| widths[*x] = width);
        }
    }

    /// Levels the widest columns that can wrap, and if that is not enough, takes from all.
    fn shrink(&self, widths: &mut [usize], room: usize) {
        let excess = |widths: &[usize]| widths.iter().sum::<usize>().saturating_sub(room);
        let can_wrap = |x: &usize| self.columns[*x].width.is_none() && !self.columns[*x].no_wrap;
        let wrapping: Vec<usize> = (0..widths.len()).filter(can_wrap).collect();
        loop {
            let sizes = wrapping.iter().map(|x| widths[*x]);
            let widest = sizes.clone().max().unwrap_or(0);
            if widest == 0 || excess(widths) == 0 {
                break;
            }
            let step = widest - sizes.filter(|width| *width < widest).max().unwrap_or(0);
            let tallest: Vec<usize> =
                wrapping.iter().copied().filter(|x| widths[*x] == widest).collect();
            take_evenly(widths, &tallest, excess(widths), step);
        }
        let nonempty: Vec<usize> = (0..widths.len()).filter(|x| widths[*x] > 0).collect();
        take_evenly(widths, &nonempty, excess(widths), usize::MAX);
    }
}

/// Takes `total` cells from the columns `from`, evenly, and at most `most` from each.
fn take_evenly(widths: &mut [usize], from: &[usize], mut total: usize, most: usize) {
    for (done, x) in from.iter().enumerate() {
        let even = (total as f64 / (from.len() - done) as f64).round_ties_even() as usize;
        let taken = even.min(most).min(widths[*x]);
        widths[*x] -= taken;
        total -= taken;
    }
}

/// Shares `total` among claims of a weight and a least amount. Earlier claims round up.
fn share(mut total: usize, claims: impl Iterator<Item = (usize, usize)> + Clone) -> Vec<usize> {
    let mut weights: usize = claims.clone().map(|(weight, _)| weight).sum();
    let grant = |(weight, least): (usize, usize)| {
        let granted =
            if weights > 0 { (weight * total).div_ceil(weights).max(least) } else { total };
        weights -= weight;
        total = total.saturating_sub(granted);
        granted
    };
    claims.map(grant).collect()
}
