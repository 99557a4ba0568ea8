//! `langc report`, and the tree as a picture.
