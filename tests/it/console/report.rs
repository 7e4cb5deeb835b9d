//! The report app, run as a user would run it.

use crate::support::Project;

#[test]
fn the_report_app_sorts_saves_and_refuses_a_missing_file() {
    let app = concat!(env!("CARGO_MANIFEST_DIR"), "/apps/report");
    let project = Project::new();
    project.write("in.csv", "name,n\n<b>,2\nlow,1\n");
    let printed = project.run(&[app, "in.csv", "--sort", "n", "--save", "out.html"]).success();
    assert!(printed.find("low").unwrap() < printed.find("<b>").unwrap());
    assert!(project.read("out.html").contains("&lt;b&gt;"));
    assert!(project.run(&[app, "absent.csv"]).failure(1).contains("absent.csv"));
}
