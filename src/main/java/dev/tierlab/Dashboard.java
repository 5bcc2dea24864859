package dev.tierlab;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The Spring application, and the HTML page that Vaadin fills. */
@SpringBootApplication(proxyBeanMethods = false)
@Push
public class Dashboard implements AppShellConfigurator {}
