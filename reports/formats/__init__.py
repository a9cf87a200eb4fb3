"""The reports: terminal, HTML, PDF, Allure and JUnit."""
