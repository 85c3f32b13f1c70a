//! Small controls that know nothing of the state: values in, callbacks out.

mod bin_table;
mod buttons;
mod chip;
mod citation;
mod colours;
mod dialog;
mod file_button;
mod menu;
mod pager;
mod pages;
mod refocus;
mod select;
mod size;
mod text;

pub(super) use bin_table::{BinTable, FoldedBinTable};
pub(super) use buttons::{Icon, button, icon, icon_button, submit_button};
pub(super) use chip::{ChipNote, item_chip};
pub(super) use citation::citation;
pub(super) use colours::{colour_class, define_colours};
pub(super) use dialog::Dialog;
pub(super) use file_button::{FileButton, files_of};
pub(super) use menu::Menu;
pub(super) use pager::Page;
pub(super) use pages::Pages;
pub(super) use refocus::use_refocus;
pub(super) use select::{Choice, Select, select};
pub(super) use size::use_size;
pub(super) use text::{percent, rich};
