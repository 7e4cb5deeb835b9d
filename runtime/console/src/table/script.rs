//! `rich.Table` and `rich.Column`.

use tuirun_value::{Args, Described, Result, TypeBuilder, Value};

use super::{Column, Row, Table};
use crate::DescribeRenderable;
use crate::fields::{configured, fields};

/// The parameters that `Column` and `add_column` share.
macro_rules! column_signature {
    ($name:literal) => {
        concat!(
            $name,
            "(header?: Renderable, footer?: Renderable, *, header_style?: string|Style, ",
            "footer_style?: string|Style, style?: string|Style, justify?: string, ",
            "vertical?: string, overflow?: string, width?: integer, min_width?: integer, ",
            "max_width?: integer, ratio?: integer, no_wrap?: boolean, highlight?: boolean)"
        )
    };
}

impl Described for Column {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Column", "How one column of a Table looks.")
            .constructor(column_signature!("Column"), |args| configured(Self::default(), args));
        fields! { described;
            header: "Renderable?" = "Its first cell.",
            footer: "Renderable?" = "Its last cell, if the table shows a footer.",
            header_style: "string|Style" = "Laid over the table's `header_style`.",
            footer_style: "string|Style" = "Laid over the table's `footer_style`.",
            style: "string|Style" = "The style of its other cells.",
            justify: "string" = "`left`, `center`, `right` or `full`.",
            vertical: "string" = "`top`, `middle` or `bottom`.",
            overflow: "string" = "`ellipsis`, `fold`, `crop` or `ignore`.",
            width: "integer?" = "A fixed width, without the padding.",
            min_width: "integer?" = "Its least width.",
            max_width: "integer?" = "Its greatest width.",
            ratio: "integer?" = "Its share of the spare width in a table that expands.",
            no_wrap: "boolean" = "Whether its text stays on one line.",
            highlight: "boolean" = "Whether its strings are highlighted.",
        }
    }
}

fn construct(defaults: Table, args: &Args) -> Result<Table> {
    let mut table = configured(defaults, args)?;
    for header in args.rest() {
        let named = || Column { header: header.clone(), ..table.plain_column() };
        table.columns.push(header.downcast().unwrap_or_else(|| tuirun_value::Shared::new(named())));
    }
    Ok(table)
}

fn add_row(table: &mut Table, args: &Args) -> Result {
    // `false` stands for an empty cell, as a list cannot end in `nil`.
    let cell = |cell: &Value| if cell.is_truthy() { cell.clone() } else { Value::Nil };
    table.push_row(Row {
        cells: args.rest().iter().map(cell).collect(),
        style: args.get("style")?,
        end_section: args.get_or("end_section", false)?,
    });
    Ok(())
}

impl Described for Table {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Table", "Rows and columns of renderables.")
            .renderable()
            .constructor(
                "Table(*headers: Renderable|Column, title?: string|Text, caption?: string|Text, \
                 width?: integer, min_width?: integer, box?: string|false, safe_box?: boolean, \
                 padding?: integer|integer[], collapse_padding?: boolean, pad_edge?: boolean, \
                 expand?: boolean, show_header?: boolean, show_footer?: boolean, \
                 show_edge?: boolean, show_lines?: boolean, leading?: integer, \
                 style?: string|Style, row_styles?: (string|Style)[], header_style?: string|Style, \
                 footer_style?: string|Style, border_style?: string|Style, \
                 title_style?: string|Style, caption_style?: string|Style, title_justify?: string, \
                 caption_justify?: string, highlight?: boolean)",
                |args| construct(Self::new(), args),
            )
            .function(
                "grid(*headers: Renderable|Column, padding?: integer|integer[], \
                 collapse_padding?: boolean, pad_edge?: boolean, expand?: boolean): Table",
                "A table with no header, borders or padding, for laying things out.",
                |args| construct(Self::grid(), args).map(Value::object),
            )
            .method(column_signature!("add_column"), "Adds a column.", |table, args| {
                table.add_column(configured(table.plain_column(), args)?);
                Ok(())
            })
            .method(
                "add_row(*cells: Renderable, style?: string|Style, end_section?: boolean)",
                "Adds a row, and columns for any cells that have none.",
                add_row,
            )
            .method("add_section()", "Draws a line below the last row so far.", |table, _| {
                table.rows.last_mut().into_iter().for_each(|row| row.end_section = true);
                Ok(())
            })
            .getter("columns: Column[]", "Its columns.", |table| table.columns.clone())
            .getter("row_count: integer", "How many rows it has.", |table| table.rows.len())
            .getter(
                "rows: table[]",
                "A copy of each row's cells, `style` and `end_section`.",
                |table| {
                    Value::list(table.rows.iter().map(|row| {
                        let style = ("style".into(), row.style.clone().into());
                        let fields = vec![style, ("end_section".into(), row.end_section.into())];
                        tuirun_value::Table::new(row.cells.clone(), fields)
                    }))
                },
            )
            .field("box: string?", "The name of its borders' characters.", |it| &mut it.glyphs);
        describe_fields(described)
    }
}

fn describe_fields(described: TypeBuilder<Table>) -> TypeBuilder<Table> {
    fields! { described;
        title: "string|Text?" = "Shown above.",
        caption: "string|Text?" = "Shown below.",
        width: "integer?" = "A fixed width, borders included.",
        min_width: "integer?" = "Its least width.",
        padding: "integer|integer[]" = "Blank cells around each cell.",
        collapse_padding: "boolean" = "Whether neighbours share their padding.",
        pad_edge: "boolean" = "Whether the outer cells are padded on the outside.",
        expand: "boolean" = "Whether it fills the width.",
        show_header: "boolean" = "Whether the headers show.",
        show_footer: "boolean" = "Whether the footers show.",
        show_edge: "boolean" = "Whether the outer border shows.",
        show_lines: "boolean" = "Whether a line parts the rows.",
        leading: "integer" = "Blank lines between rows.",
        style: "string|Style" = "The style below `border_style`.",
        row_styles: "(string|Style)[]" = "Styles that the rows take in turn.",
        header_style: "string|Style" = "The style of the headers.",
        footer_style: "string|Style" = "The style of the footers.",
        border_style: "string|Style" = "The style of the borders.",
        title_style: "string|Style?" = "The style of a title that is a string.",
        caption_style: "string|Style?" = "The style of a caption that is a string.",
        title_justify: "string" = "Where the title goes.",
        caption_justify: "string" = "Where the caption goes.",
        highlight: "boolean" = "Whether columns added from now on highlight their strings.",
    }
}
