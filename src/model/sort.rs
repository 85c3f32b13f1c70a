/// A stable insertion sort, for lists of up to some hundreds. Each use of the standard library's sort would add about
/// 1 KB to the page's first load.
pub(crate) fn sort_short_list<T, Key: Ord>(list: &mut [T], key: impl Fn(&T) -> Key) {
    for next in 1..list.len() {
        let mut position = next;
        while position > 0 && key(&list[position]) < key(&list[position - 1]) {
            list.swap(position, position - 1);
            position -= 1;
        }
    }
}
