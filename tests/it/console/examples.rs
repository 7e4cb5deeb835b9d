//! The manual's examples of printed output, and the report app, run as a user would run them.

use std::path::Path;

use crate::support::{Finished, Project};

#[test]
fn every_example_in_the_manual_runs() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/console");
    let mut count = 0;
    for page in folder.read_dir().unwrap() {
        let page = std::fs::read_to_string(page.unwrap().path()).unwrap();
        for example in page.split("```lua\n").skip(1).filter_map(|it| it.split("```").next()) {
            let answers = b"Petrel\ngaff\n4\ny\nsecret\n";
            let project = super::project(example);
            let finished = Finished::of(&mut project.command(&["app.lua"]), answers);
            assert_eq!(finished.status, Some(0), "{example}\n{}", finished.stderr);
            count += 1;
        }
    }
    assert!(count > 10);
}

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
